// Definitions that work, but probably not as their author meant.

import { type BodyKind, isBodyKind, kindsIn } from '../bodies/body-kind.ts'
import { bodyKindOf } from '../bodies/json.ts'
import { placesThatMayHideKeys, unstrippedKeysWarning } from '../wire/checks/unstripped-keys.ts'
import { emptyValueOf } from '../wire/rules/absence.ts'
import { type Child, contains } from '../zod/children.ts'
import { kindOf } from '../zod/kinds.ts'
import { absenceOf, type Node, nodeOf } from '../zod/node.ts'
import { childrenOnWire, inside, isJsonText } from '../zod/structure.ts'
import type { CheckedRoute } from './prepared-route.ts'

/** `:id` at the start of a segment, or `{id}`, which the template holds encoded. */
const PLACEHOLDER = /(?<=\/):([A-Za-z_]\w*)|%7B(\w+)%7D/g

function placeholderWarning({ template }: CheckedRoute): string | undefined {
  const { text } = template
  if (!(text.includes(':') || text.includes('%')) || text.search(PLACEHOLDER) < 0) return
  const names: string[] = []
  const resolved = text.replace(/\{(.*?)\}/g, (_, name) => `:${name}`)
  const literal = resolved.replace(PLACEHOLDER, (_, afterColon, inBraces) => {
    names.push(afterColon ?? inBraces)
    return `\${${names.at(-1)}}`
  })
  const fields = names.map((name) => `${name}: z.string()`).join(', ')
  return `a placeholder in a path is matched as plain text. For a param, write params: z.object({ ${fields} }), path: ({ ${names.join(', ')} }) => \`${literal}\``
}

/** The start of a sentence about the fields of a body that pass a test, such as `body.a and body.b are`. */
function fieldsIn(
  kinds: BodyKind[],
  test: (field: Node) => boolean,
  below: (node: Node) => Child[],
): string | undefined {
  const paths = new Set<string>()
  function check(node: Node, path: string[]): void {
    for (const [field, key, role] of below(node))
      if (role === 'shape' && test(field)) paths.add(['body', ...path, key].join('.'))
  }
  for (const { schema } of kinds) if (schema) contains(nodeOf(schema), check, below)
  const [first, ...others] = paths
  if (!others.length) return first && `${first} is`
  const last = others.length > 3 ? `${others.splice(2).length} more fields` : others.pop()
  return `${[first, ...others].join(', ')} and ${last} are`
}

/** A form has no spelling for `null`, so the field is left out, and an optional one then stays absent. */
function nullWarning({ route: { body } }: CheckedRoute): string | undefined {
  if (!body || !isBodyKind(body)) return
  const fields = fieldsIn(
    kindsIn(body).filter(({ place }) => place !== 'json'),
    (field) => absenceOf(field) === 'kept' && emptyValueOf(field) === null,
    (node) => (isJsonText(node) ? [] : childrenOnWire(node)),
  )
  return (
    fields &&
    `${fields} optional and nullable, and in a form null arrives as absent, so it cannot clear a value. Wrap such a field in asJson(), or drop one of the two.`
  )
}

/** zod fills in a default even under `.partial()`. The items of a list are replaced whole, so theirs do no harm. */
function defaultWarning({ route: { method, body }, template, unusual }: CheckedRoute): string | undefined {
  if (!body || !unusual.some(({ field }) => field === 'body')) return
  if (method !== 'PATCH' && method !== 'PUT' && !(method === 'POST' && template.text.endsWith('}'))) return
  const fields = fieldsIn(
    kindsIn(bodyKindOf(body)),
    (field) => kindOf(field) === 'optional' && hasDefault(field),
    (node) => (/array|tuple/.test(kindOf(node)) ? [] : childrenOnWire(node)),
  )
  return (
    fields &&
    `${fields} optional but filled with a default, even under .partial(), so an update that leaves such a field out resets it. Take the default out of this route's schema.`
  )
}

function hasDefault(node: Node | undefined): boolean {
  return !!node && (/^(de|pre)fault$/.test(kindOf(node)) || hasDefault(inside(node)))
}

/** What to tell the author of a route, each without the route's name. */
export function warningsOf(checked: CheckedRoute): string[] {
  const warnings = [placeholderWarning(checked), nullWarning(checked), defaultWarning(checked)]
  for (const { schema, field, isRequest } of checked.unusual)
    for (const path of isRequest && !('~webhook' in checked.route) ? [] : placesThatMayHideKeys(schema))
      warnings.push(unstrippedKeysWarning([field, ...path]))
  return warnings.filter((warning) => warning !== undefined)
}
