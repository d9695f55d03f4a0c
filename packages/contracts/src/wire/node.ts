import { $ZodCodec, $ZodUnknown, type ParsePayload, util } from 'zod/v4/core'
import type { Schema } from '../schema.ts'

/** The fields of zod's definitions that Routelock reads. Each is present only on the types that have it. */
export interface Def {
  type: string
  checks?: Check[] | undefined
  coerce?: boolean
  shape?: Record<string, Node>
  catchall?: Node
  element?: Node
  items?: Node[]
  rest?: Node
  keyType?: Node
  valueType?: Node
  options?: Node[]
  discriminator?: string
  left?: Node
  right?: Node
  innerType?: Node
  in?: Node
  out?: Node
  transform?: Step
  reverseTransform?: Step
  /** Set by `commaSeparated`. */
  commas?: boolean
  [field: string]: unknown
}

export interface Check {
  _zod: { def: { check: string; [field: string]: unknown }; check(payload: ParsePayload): unknown }
}

/** A schema as the wire code sees it. */
export interface Node {
  _zod: {
    def: Def
    bag: Record<string, unknown>
    optin?: 'optional' | 'defaulted'
    values?: Set<unknown>
    propValues?: Record<string, Set<unknown>>
    pattern?: RegExp
    innerType?: Node
    parent?: Node
    run(payload: ParsePayload, context: { async?: boolean }): ParsePayload | Promise<ParsePayload>
  }
}

// biome-ignore lint/suspicious/noExplicitAny: a step gets whatever the schema before it has let through
export type Step = (value: any, payload: ParsePayload) => unknown

/** Every schema has these internals; the public type leaves them out to spare the compiler. */
export const nodeOf = (schema: Schema): Node => schema as Node

/** Builds one of zod's core schemas from nodes, which its constructor types do not know. */
export const create = (Type: unknown, def: Def): Node => new (Type as new (def: Def) => Node)(def)

/** A copy of a schema with some fields of its definition replaced. */
export const rebuild = (node: Node, changes: Partial<Def>): Node =>
  util.clone(node as never, util.mergeDefs(node._zod.def, changes) as never)

export const anything: Node = /* @__PURE__ */ create($ZodUnknown, { type: 'unknown' })

/** Parses with `first`, applies `step`, then parses with `last`. */
export const chain = (first: Node, step: Step, last: Node = anything): Node =>
  create($ZodCodec, { type: 'pipe', in: first, transform: step, out: last })

/** The schema directly under a wrapper, on the wire's side. */
export const inside = ({ _zod }: Node): Node | undefined =>
  _zod.def.innerType ?? _zod.innerType ?? (_zod.def.in?._zod.def.type === 'transform' ? _zod.def.out : _zod.def.in)

/** The definition under all wrappers. */
export function coreOf(node: Node): Def {
  const inner = inside(node)
  return inner ? coreOf(inner) : node._zod.def
}

/** The declared fields of an object, or of an intersection of objects. */
export function shapeOf(node: Node): Record<string, Node> | undefined {
  const { left, right, shape } = coreOf(node)
  return left && right ? { ...shapeOf(left), ...shapeOf(right) } : shape
}

export function refuse(payload: ParsePayload, message: string, path: PropertyKey[] = []): void {
  payload.issues.push({ code: 'custom', input: payload.value, message, path, continue: true })
}

/** Applies `next` at once to a plain value, and later to a promised one. */
export const andThen = <T, U>(value: T | Promise<T>, next: (value: T) => U): U | Promise<Awaited<U>> =>
  value instanceof Promise ? (value.then(next) as Promise<Awaited<U>>) : next(value)
