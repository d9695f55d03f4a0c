import { kindOf, type SchemaKindName } from '../../zod/kinds.ts'
import { defOf, type Node } from '../../zod/node.ts'

export type RuleName = SchemaKindName | 'jsonText' | 'extensible'

/** Which rule applies to a schema, on the wire and in the compiler. `asJson` and `extensible` come before its kind. */
export function ruleNameOf(node: Node): RuleName {
  if (defOf(node).jsonRule) return 'jsonText'
  return defOf(node).extensibleRule ? 'extensible' : kindOf(node)
}
