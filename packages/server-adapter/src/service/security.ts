import type { Route, SecurityRequirement } from '@routelock/contracts'
import { type AnyReply, type Guard, type GuardInput, isReply, type NoContext } from './guard.ts'
import { aroundOf } from './middleware.ts'

type NeedsOfAll<Schemes> = {
  [Name in keyof Schemes]: Schemes[Name] extends Guard<infer Needs, unknown> ? (needs: Needs) => void : never
}[keyof Schemes] extends (needs: infer All) => void
  ? All & NoContext
  : never

/** What `enforceSecurity` makes. What it adds and answers depends on the route. */
export interface SecurityGuard<Schemes> extends Guard<NeedsOfAll<Schemes>, undefined> {
  readonly '~schemes': Schemes
}

type Schemes = Readonly<Record<string, Guard>>

interface Admission {
  context: object
  headers: object[]
}

const isAnonymous = (alternative: SecurityRequirement) => !Object.keys(alternative).length

export const needsCredentials = ({ security = [] }: Route): boolean =>
  security.length > 0 && !security.some(isAnonymous)

/** Runs the guard of each scheme in one alternative, until one refuses. */
async function attempt(
  alternative: SecurityRequirement,
  schemes: Schemes,
  input: GuardInput<object>,
): Promise<Admission & { refusal?: AnyReply }> {
  const admission: Admission = { context: {}, headers: [] }
  for (const [name, { scopes = [] }] of Object.entries(alternative)) {
    const context = { ...input.context, ...admission.context } as never
    const outcome = await (schemes[name] as Guard)['~check']({ ...input, context, scopes })
    if (outcome === undefined) continue
    if (isReply(outcome)) return { ...admission, refusal: outcome }
    Object.assign(admission.context, (outcome as { context?: object }).context)
    if (outcome.headers) admission.headers.push(outcome.headers)
  }
  return admission
}

async function authenticate(schemes: Schemes, input: GuardInput<object>): Promise<Admission & { refusal?: AnyReply }> {
  const { security = [] } = input.route
  const failed: Awaited<ReturnType<typeof attempt>>[] = []
  // Anonymous access comes last, wherever it is listed, so that a caller with credentials is known.
  for (const alternative of security.filter((other) => !isAnonymous(other))) {
    const tried = await attempt(alternative, schemes, input)
    if (!tried.refusal) return tried
    failed.push(tried)
  }
  // A 403 says that the credentials were good, which tells more than another alternative's 401.
  const telling = failed.find(({ refusal }) => refusal?.status !== 401) ?? failed[0]
  return telling && needsCredentials(input.route) ? telling : { context: {}, headers: [] }
}

/**
 * Holds each route to its `security`, with a guard for each scheme: all within one alternative have to pass, and any
 * one of the alternatives is enough. A handler's context has what its route's schemes add.
 * @example implement(routes, handlers, { guards: [enforceSecurity({ bearer: checkToken, key: checkKey })] })
 */
export function enforceSecurity<Schemes extends Readonly<Record<string, Guard>>>(
  schemes: Schemes,
): NoInfer<SecurityGuard<Schemes>> {
  for (const [name, guard] of Object.entries(schemes))
    if (!guard?.['~check'] || aroundOf(guard) || '~schemes' in guard)
      throw new Error(`enforceSecurity: the guard for ${name} must be made with defineGuard()`)
  const check = () => {
    throw new Error('enforceSecurity needs a newer copy of @routelock/server-adapter than the one that runs it')
  }
  return { '~check': check, '~schemes': schemes }
}

export type Authenticate = (input: GuardInput<object>) => ReturnType<typeof authenticate>

/** How a guard from `enforceSecurity` checks one route, if there is anything to check. It throws if a scheme has no guard. */
export function authenticatorFor(
  { '~schemes': schemes }: SecurityGuard<Schemes>,
  route: Route,
  label: string,
): Authenticate | undefined {
  const names = route.security?.flatMap(Object.keys) ?? []
  const missing = names.find((name) => !Object.hasOwn(schemes, name))
  if (missing !== undefined) throw new Error(`${label}: enforceSecurity has no guard for its scheme "${missing}"`)
  return names.length ? (input) => authenticate(schemes, input) : undefined
}
