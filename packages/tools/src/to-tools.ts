import type { AnyFailure, WretchInstance } from '@routelock/client'
import { start } from '@routelock/client/internal'
import type { Route } from '@routelock/contracts'
import {
  currentForm,
  inspect,
  listRoutes,
  type NamedRoute,
  prepareOrExplain,
  prepareRoute,
  type RouteKey,
  wireOf,
} from '@routelock/contracts/internal'
import { Credentials, withoutSecrets } from './credentials.ts'
import { forModel, obstacleTo, readInput, type Withheld } from './input.ts'
import { type InputSchema, inputSchemaOf } from './input-schema.ts'
import { outgoing } from './outgoing.ts'
import { contentOf, failureOf, givingJson, invalidInput, type ToolResult } from './result.ts'

interface Cancellable {
  abortSignal?: AbortSignal | undefined
}

/** The context may be left out if all its fields may. */
// biome-ignore lint/complexity/noBannedTypes: asks whether every field may be left out
type ExecuteOptions<Context> = {} extends Context
  ? [options?: Cancellable & { context?: Context }]
  : [options: Cancellable & { context: Context }]

interface ContextStandard<Context> extends Omit<InputSchema['~standard'], 'validate'> {
  readonly validate: (value: unknown) => { value: Context }
}

/** One route as a tool. `Context` is what the function that gives its instance takes. */
export interface Tool<Context = unknown> {
  description: string
  inputSchema: InputSchema
  /** Exists only for the compiler. From it, the AI SDK learns the type of the context. */
  contextSchema?: { readonly '~standard': ContextStandard<Context> }
  /** The hints of MCP that follow from the method. */
  annotations: { readOnlyHint?: boolean; idempotentHint?: boolean }
  /** Calls the route with `{ params, query, headers, body }` in JSON. `context` goes to the function that gives the instance. */
  execute(json: unknown, ...options: ExecuteOptions<Context>): Promise<ToolResult>
}

/** What an MCP request's context says of its user. To read more of it, give the parameter the SDK's `ServerContext`. */
export interface ToolContext {
  sessionId?: string
  http?: { req?: Request; authInfo?: { clientId: string; scopes: string[]; extra?: Record<string, unknown> } }
}

export interface ToolsOptions {
  /** More headers that are credentials, such as one that a middleware adds. A model neither sees nor sets them. */
  instanceHeaders?: readonly string[] | undefined
  /** Milliseconds for each call. */
  timeout?: number | undefined
  /** The most bytes in a result. The default is 1 MiB. */
  maxResponseSize?: number | undefined
  /** Gets each failure of a call whole, for your logs, and whatever the function that gives the instance throws. */
  onError?: ((failure: unknown) => unknown) | undefined
}

type NamesIn<Routes, Depth extends unknown[] = []> = Depth['length'] extends 8
  ? string
  : {
      [Key in keyof Routes & (string | number)]: Routes[Key] extends { '~route': true }
        ? Routes[Key] extends { until: object }
          ? never
          : `${Key}`
        : [RouteKey<Key, Routes[Key]>] extends [never]
          ? never
          : `${Key}_${NamesIn<Routes[Key], [...Depth, 0]>}`
    }[keyof Routes & (string | number)]

/** A tool for each route in a tree, under its keys joined with `_`. */
export type Tools<Routes, Context = unknown> = { [Name in NamesIn<Routes>]: Tool<Context> }

type Connect = WretchInstance | ((context: never) => WretchInstance | Promise<WretchInstance>)

const NAME = /^[\w-]{1,64}$/

const HINTS: Record<string, Tool['annotations']> = {
  GET: { readOnlyHint: true },
  PUT: { idempotentHint: true },
  DELETE: { idempotentHint: true },
}

/** What the function throws may quote a credential, and both SDKs show an error's message to the model. */
async function instanceFor(http: Connect, context: unknown, { onError }: ToolsOptions): Promise<WretchInstance> {
  try {
    const instance = typeof http === 'function' ? await http(context as never) : http
    if (!instance) throw new TypeError('The function has given no wretch instance')
    return instance
  } catch (cause) {
    await onError?.(cause)
    throw new Error('The tool has no connection to its API for this user', { cause })
  }
}

function toolOf(
  { route: declared, name }: NamedRoute,
  http: Connect,
  credentials: Credentials,
  options: ToolsOptions,
): Tool {
  const current = currentForm(prepareOrExplain(declared, name))
  const { route, template } = current
  const obstacle = obstacleTo(current)
  if (obstacle)
    throw new Error(`Route ${name} cannot be a tool: ${obstacle}. Leave it out of the routes that you pass.`)

  const fields = (['query', 'headers'] as const).flatMap((place) =>
    route[place] ? inspect(route[place]).fields.map(([key]) => [place, key] as const) : [],
  )
  const calls = new Map<string, { prepared: ReturnType<typeof prepareRoute>; wire: ReturnType<typeof wireOf> }>()
  /** The instances of different users may set different fields. */
  function callWithout(isWithheld: Withheld) {
    const key = `${fields.map((field) => isWithheld(...field))}`
    const prepared = calls.get(key)?.prepared ?? prepareRoute(forModel(route, isWithheld), name)
    const call = calls.get(key) ?? {
      prepared,
      wire: { ...givingJson(wireOf(prepared.route), prepared, credentials), route: declared },
    }
    calls.set(key, call)
    return call
  }

  const { timeout, maxResponseSize = 1_048_576, onError } = options
  const words = [route.summary, route.description].filter(Boolean).join('\n\n') || `${route.method} ${template.text}`
  return {
    description: route.deprecated || route.deprecation ? `Deprecated. ${words}` : words,
    inputSchema: inputSchemaOf(
      callWithout(credentials.withheldBy(typeof http === 'function' ? undefined : http)).prepared,
    ),
    annotations: { ...HINTS[route.method] },
    async execute(json, { abortSignal: signal, context = {} } = {}) {
      const instance = await instanceFor(http, context, options)
      const isWithheld = credentials.withheldBy(instance)
      const { prepared, wire } = callWithout(isWithheld)
      const { input, issues } = await readInput(prepared, json ?? {}, isWithheld)
      if (issues.length) return invalidInput(issues.slice(0, 100))
      const { wire: own, middleware, secrets } = outgoing(wire, credentials)
      // wretch's cache and dedupe key on the URL alone.
      const unshared = prepared.route.headers && { skipCache: true, skipDedupe: true }
      const settings = { signal, timeout, maxResponseSize, middlewares: [middleware], ...unshared }
      const outcome = (await start(instance, () => own, input, settings)) as AnyFailure | (ToolResult & { ok: true })
      if (!outcome.ok) await onError?.(outcome)
      const result = outcome.ok
        ? { ok: true, status: outcome.status, ...contentOf(outcome) }
        : failureOf(outcome, isWithheld, maxResponseSize)
      return withoutSecrets(result, secrets) as ToolResult
    },
  }
}

/**
 * Makes a tool of each route, for the AI SDK or `registerTools`. Calls go through the instance, or through the one that a
 * function gives for the request's context. It throws for a route with a stream or a file.
 * @example const tools = toTools(wretch(url).auth(`Bearer ${token}`), { listInvoices, createInvoice })
 */
export function toTools<Routes extends object, Context = ToolContext>(
  http: WretchInstance | ((context: Context) => WretchInstance | Promise<WretchInstance>),
  routes: Routes,
  options: ToolsOptions = {},
): Tools<Routes, ToolContext extends Context ? unknown : Context> {
  const listed = listRoutes(routes).filter(({ route }) => !route.until)
  if (!listed.some(({ keys }) => keys.length))
    throw new TypeError('toTools() takes routes by name, as in { listInvoices }')
  const credentials = new Credentials(
    listed.map(({ route }): Route => route),
    options.instanceHeaders,
  )
  const named = new Map<string, NamedRoute>()
  for (const own of listed) {
    const name = own.keys.join('_')
    if (!NAME.test(name))
      throw new Error(
        `Route ${own.name} cannot be a tool named "${name}". A name has 1 to 64 letters, digits, "_" or "-".`,
      )
    if (named.has(name))
      throw new Error(`Routes ${named.get(name)?.name} and ${own.name} would both be the tool ${name}`)
    named.set(name, own)
  }
  // The loop above does to the keys what `Tools` does to their types.
  return Object.fromEntries([...named].map(([name, own]) => [name, toolOf(own, http, credentials, options)])) as never
}
