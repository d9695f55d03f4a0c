// What a schema declares for one name of a query or form, where that changes how the field is spelled.

import { memberAt } from '../../zod/children.ts'
import { type Node, nodeOf } from '../../zod/node.ts'
import type { Schema } from '../../zod/schema.ts'
import { alternativesOf, elementOf, hasCommas, isJsonText, shapeOf } from '../../zod/structure.ts'

/** The keys in a name such as `filter[state]`. */
export function splitName(name: string): string[] {
  const open = name.indexOf('[')
  if (open < 1 || !name.endsWith(']')) return [name]
  const keys = [name.slice(0, open), ...name.slice(open + 1, -1).split('][')]
  return keys.at(-1) === '' ? keys.slice(0, -1) : keys
}

/** A name that the schema declares is one key, even if it has brackets. */
export const keysOfName = (objects: Node[], name: string): string[] =>
  objects.some((object) => Object.hasOwn(shapeOf(object) ?? {}, name)) ? [name] : splitName(name)

function schemasOf(schema: Schema, name: string): Node[] {
  const descend = (nodes: Node[], key: string) => [
    ...new Set(nodes.flatMap(alternativesOf).flatMap((node) => memberAt(node, key) ?? [])),
  ]
  return keysOfName(alternativesOf(nodeOf(schema)), name).reduce(descend, [nodeOf(schema)])
}

/** Whether a field, or each repetition of it, is `asJson`. */
export const isJsonField = (schema: Schema, name: string): boolean =>
  schemasOf(schema, name).some(
    (node) =>
      isJsonText(node) ||
      alternativesOf(node)
        .map(elementOf)
        .some((item) => item && isJsonText(item)),
  )

/** Other servers split a list at its commas before they decode it, so those stay as they are. */
export function encodeField(text: string, schema: Schema | undefined, name: string): string {
  const isList = schema && text.includes(',') && schemasOf(schema, name).flatMap(alternativesOf).some(hasCommas)
  return isList ? text.split(',').map(encodeURIComponent).join() : encodeURIComponent(text)
}
