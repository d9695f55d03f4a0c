// zod's `util` is left alone here: importing any of it puts all of it into a browser bundle.
import {
  $ZodCodec,
  type $ZodIssue,
  $ZodLazy,
  $ZodOptional,
  $ZodUnion,
  $ZodUnknown,
  type ParsePayload,
  safeParse,
} from 'zod/v4/core'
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
    constr?: unknown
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
const create = (Type: unknown, def: Def): Node => new (Type as new (def: Def) => Node)(def)

/** A copy of a schema with some fields of its definition replaced. Getters stay getters, so defaults stay fresh. */
export const rebuild = (node: Node, changes: Partial<Def>): Node =>
  create(
    node._zod.constr,
    Object.defineProperties({} as Def, {
      ...Object.getOwnPropertyDescriptors(node._zod.def),
      ...Object.getOwnPropertyDescriptors(changes),
    }),
  )

export const anything: Node = /* @__PURE__ */ create($ZodUnknown, { type: 'unknown' })

export const optional = (innerType: Node): Node => create($ZodOptional, { type: 'optional', innerType })
export const union = (options: Node[], checks?: Check[]): Node => create($ZodUnion, { type: 'union', options, checks })
export const lazy = (getter: () => unknown): Node => create($ZodLazy, { type: 'lazy', getter })

/** Gives issues their messages, by letting zod finish a parse that has already run. */
export const finalizeIssues = (payload: ParsePayload): $ZodIssue[] =>
  safeParse({ _zod: { run: () => payload } } as never, 0).error?.issues ?? []

/** An array, or a plain object from any realm. */
export const isContainer = (value: unknown): value is Record<string, unknown> =>
  Array.isArray(value) ||
  (typeof value === 'object' && !!value && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype))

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
