// Definitions that work, but probably not as their author meant.
import { kindsIn } from '../bodies/body-kind.ts'
import { placesThatMayHideKeys, unstrippedKeysWarning } from '../wire/checks/unstripped-keys.ts'
import { emptyValueOf } from '../wire/rules/absence.ts'
import { contains, fieldsOf } from '../zod/children.ts'
import { absenceOf, type Node, nodeOf } from '../zod/node.ts'
import { childrenOnWire, isJsonText, isOrdinary } from '../zod/structure.ts'
import type { PreparedRoute } from './prepare.ts'
import { schemasOf } from './schemas-of.ts'

/** `:id` at the start of a segment, or `{id}`, which the template holds encoded. */
const PLACEHOLDER = /(?<=\/):([A-Za-z_]\w*)|%7B(\w+)%7D/g

function placeholderWarnings({ template }: PreparedRoute): string[] {
  if (!template.text.match(PLACEHOLDER)) return []
  const names: string[] = []
  const resolved = template.text.replace(/\{(.*?)\}/g, (_, name) => `:${name}`)
  const literal = resolved.replace(PLACEHOLDER, (_, afterColon, inBraces) => {
    names.push(afterColon ?? inBraces)
    return `\${${names.at(-1)}}`
  })
  const fields = names.map((name) => `${name}: z.string()`).join(', ')
  return [
    `a placeholder in a path is matched as plain text. For a param, write params: z.object({ ${fields} }), path: ({ ${names.join(', ')} }) => \`${literal}\``,
  ]
}

/** A form has no spelling for `null`, so the field is left out, and an optional one then stays absent. */
function nullWarnings({ body }: PreparedRoute): string[] {
  const warnings: string[] = []
  const inText = (node: Node) => (isJsonText(node) ? [] : childrenOnWire(node))
  function check(node: Node, path: string[]): void {
    for (const [key, field] of isJsonText(node) ? [] : fieldsOf(node))
      if (absenceOf(field) === 'kept' && emptyValueOf(field) === null)
        warnings.push(
          `${['body', ...path, key].join('.')} is optional and nullable, and in a form null arrives as absent, so it cannot clear a value. Wrap the field in asJson(), or drop one of the two.`,
        )
  }
  for (const { schema, place } of kindsIn(body)) if (schema && place !== 'json') contains(nodeOf(schema), check, inText)
  return warnings
}

/** What to tell the author of a route, each without the route's name. */
export function warningsOf(prepared: PreparedRoute): string[] {
  const unstripped = schemasOf(prepared)
    .filter(({ isRequest, schema }) => !isRequest && !isOrdinary(schema))
    .flatMap(({ schema, field }) =>
      placesThatMayHideKeys(schema).map((path) => unstrippedKeysWarning([field, ...path])),
    )
  return [...placeholderWarnings(prepared), ...nullWarnings(prepared), ...unstripped]
}
