// What only the tools ask of a schema, to describe it or to run one of its checks.
import { type Check, classOf, defOf, type Node } from './node.ts'

/** One check of a schema. */
export interface DeclaredCheck {
  def: Check['_zod']['def']
  run: Check['_zod']['check']
}

const ANNOTATIONS = new Set(['meta', 'describe'])

/** The checks that say something of a value, in order. A format such as `z.email()` is its own first check. */
export function declaredChecks(node: Node): DeclaredCheck[] {
  const { check, checks = [] } = defOf(node)
  // The check of a `z.instanceof` is said by its type.
  const own = check && !classOf(node) ? [node as unknown as Check] : []
  return [...own, ...checks]
    .map(({ _zod }) => ({ def: _zod.def, run: _zod.check }))
    .filter(({ def }) => !ANNOTATIONS.has(def.check))
}

/** The expression that a template literal matches. */
export const patternOf = (node: Node): RegExp | undefined => node._zod.pattern

/** The schema of which this is a copy with other metadata, as `.describe()` makes. */
export const originalOf = ({ _zod: { parent, def } }: Node): Node | undefined =>
  parent && defOf(parent) === def ? parent : undefined
