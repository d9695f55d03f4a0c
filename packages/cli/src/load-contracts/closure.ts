import { Session } from 'node:inspector'
import { defOf, type Node } from '@routelock/contracts/internal'

const SLOT = Symbol.for('routelock.closure')
const SLOT_SOURCE = `globalThis[Symbol.for('routelock.closure')]`
const slots = globalThis as unknown as Record<symbol, unknown>

let session: Session | undefined

/** An in-process session opens no port, and answers before `post` returns. */
function post(method: string, params: object): Record<string, never> {
  if (!session) {
    session = new Session()
    session.connect()
  }
  let answer: object | undefined
  session.post(method, { ...params, objectGroup: 'routelock' }, (_, result) => {
    answer = result
  })
  return (answer ?? {}) as Record<string, never>
}

/** How the inspector shows a value. */
interface Remote {
  objectId?: string
  value?: { scriptId?: string }
  unserializableValue?: string
}

interface Hidden {
  internalProperties?: { name: string; value?: Remote }[]
  privateProperties?: { name: string; value?: Remote }[]
}

function fetchValue({ objectId, value, unserializableValue }: Remote): unknown {
  if (!objectId && !unserializableValue) return value
  post('Runtime.callFunctionOn', {
    objectId: objectId ?? Object(post('Runtime.evaluate', { expression: 'globalThis' }).result).objectId,
    functionDeclaration: `(value) => { ${SLOT_SOURCE} = value }`,
    arguments: [objectId ? { objectId } : { unserializableValue }],
  })
  return slots[SLOT]
}

/** Lets `read` see what only the engine knows of an object. */
function readHidden<T>(object: unknown, read: (hidden: Hidden) => T): T {
  slots[SLOT] = object
  const { objectId } = post('Runtime.evaluate', { expression: SLOT_SOURCE }).result ?? { objectId: undefined }
  const result = read(post('Runtime.getProperties', { objectId, ownProperties: true }))
  delete slots[SLOT]
  post('Runtime.releaseObjectGroup', {})
  return result
}

export interface HiddenState {
  /** The value of each private field, by a name such as `#count`. */
  fields: [name: string, value: unknown][]
  hasMethods: boolean
  /** Whether it has the slots of a promise or the like. */
  hasSlots: boolean
}

/** What an object has besides its properties. */
export const hiddenStateOf = (object: object): HiddenState =>
  readHidden(object, ({ internalProperties = [], privateProperties = [] }) => ({
    fields: privateProperties.flatMap(({ name, value }): HiddenState['fields'] =>
      value ? [[name, fetchValue(value)]] : [],
    ),
    hasMethods:
      privateProperties.some(({ value }) => !value) ||
      internalProperties.some(({ name }) => name === '[[PrivateMethods]]'),
    hasSlots: internalProperties.some(({ name }) => !/Prototype|PrivateMethods/.test(name)),
  }))

/** The arguments that a `Proxy` was made with. Both are `null` if it has been revoked. */
export const proxyPartsOf = (proxy: object): [target: object | null, handler: object | null] =>
  readHidden(proxy, ({ internalProperties = [] }) => {
    const part = (wanted: string) => fetchValue(internalProperties.find(({ name }) => name === wanted)?.value ?? {})
    return [part('[[Target]]'), part('[[Handler]]')] as never
  })

/** The hidden properties of a function, such as `[[Scopes]]`, as ordinary values. */
function internalsIn({ internalProperties = [] }: Hidden): Record<string, unknown> {
  const internals: Record<string, unknown> = {}
  for (const { name, value } of internalProperties) {
    if (name === '[[FunctionLocation]]') internals[name] = value?.value?.scriptId
    if (value?.objectId && /Scopes|Target|Bound/.test(name)) internals[name] = fetchValue(value)
  }
  return internals
}

export interface Closure {
  /** The variables that the function can see, innermost first, globals apart. */
  scopes: Record<string, unknown>[]
  /** For a bound function: its target, receiver and arguments. */
  bound: unknown[] | undefined
  /** Tells the script in which it is written from any other. */
  script: unknown
}

const closures = new WeakMap<object, Closure>()

/** What a function has captured. Its text alone would not show that a constant it uses has changed. */
export function closureOf(fn: unknown): Closure {
  if (!closures.has(fn as object)) closures.set(fn as object, inspectClosure(fn))
  return closures.get(fn as object) as Closure
}

function inspectClosure(fn: unknown): Closure {
  const internals = readHidden(fn, internalsIn)
  const scopes = Array.from(
    (internals['[[Scopes]]'] ?? []) as ArrayLike<{ description: string; object: Record<string, unknown> }>,
  )
  const target = internals['[[TargetFunction]]']
  return {
    scopes: scopes.filter(({ description }) => description !== 'Global').map(({ object }) => object),
    bound: target ? [target, internals['[[BoundThis]]'], internals['[[BoundArgs]]']] : undefined,
    script: internals['[[FunctionLocation]]'],
  }
}

/** zod hides a default behind a getter, which would call it if it is a function. */
export function defaultOf(node: Node): unknown {
  const def = defOf(node)
  const getter = Object.getOwnPropertyDescriptor(def, 'defaultValue')?.get
  const name = /typeof\s+([\w$]+)/.exec(`${getter}`)?.[1]
  const scope = name && closureOf(getter).scopes.find((variables) => name in variables)
  return scope ? scope[name] : def.defaultValue
}
