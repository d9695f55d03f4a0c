// What only the tools ask of a schema, to describe it or to run one of its checks.
import { type Check, classOf, defOf, type Node } from './node.ts'

/** One check of a schema. */
export interface DeclaredCheck {
  def: Check['_zod']['def']
  run: Check['_zod']['check']
  /** Whether it is a function that may replace the value, as an overwrite does. */
  assignsValue: boolean
  /** Whether it is a format that zod decides with a function, whatever expression it also has for it. */
  isByFunction: boolean
  /** Whether it only stands for a check, which is described and not run. */
  isIdle: boolean
}

const ANNOTATIONS = new Set(['meta', 'describe'])
const BY_FUNCTION = /^(url|ipv6|cidrv6|base64|base64url|jwt|credit_card|iban)$/
const ASSIGNMENT = /\.value\s*(?:[-+*/%&|^?]{0,2}=(?!=)|\+\+|--)/

const declared = ({ _zod: { def, check: run } }: Check, isIdle: boolean): DeclaredCheck => ({
  isIdle,
  def,
  run,
  assignsValue: def.check === 'custom' && !def.fn && ASSIGNMENT.test(`${run}`),
  isByFunction: BY_FUNCTION.test(`${def.format}`),
})

/** The checks that say something of a value, in order. A format such as `z.email()` is its own first check. */
export function declaredChecks(node: Node): DeclaredCheck[] {
  const { check, checks = [] } = defOf(node)
  // The check of a `z.instanceof` is said by its type.
  const own = check && !classOf(node) ? [node as unknown as Check] : []
  return [...own, ...checks]
    .map((check) => declared(check._zod.idle ?? check, !!check._zod.idle))
    .filter(({ def }) => !ANNOTATIONS.has(def.check))
}

/** The expression that a template literal matches. */
export const patternOf = (node: Node): RegExp | undefined => node._zod.pattern

/** The schema of which this is a copy with other metadata, as `.describe()` makes. */
export const originalOf = ({ _zod: { parent, def } }: Node): Node | undefined =>
  parent && defOf(parent) === def ? parent : undefined

/** What zod's objects and tuples ask of a member that is absent. */
export const optionalityOf = ({ _zod: { optin, optout } }: Node): { hasDefault: boolean; mayBeOmitted: boolean } => ({
  hasDefault: optin === 'defaulted',
  mayBeOmitted: !!optout,
})

export interface BooleanWords {
  truthy: string[]
  falsy: string[]
  case: 'sensitive' | 'insensitive'
}

/** The words of a `z.stringbool`. A copy has them only on the schema that it was made from. */
export function booleanWordsOf({ _zod: { bag, parent, def } }: Node): BooleanWords | undefined {
  if (bag.truthy) return bag as unknown as BooleanWords
  return parent && defOf(parent).transform === def.transform ? booleanWordsOf(parent) : undefined
}
