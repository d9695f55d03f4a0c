// What a schema declares for one name of a query or form, where that changes how the field is spelled.
import { type Def, type Node, nodeOf } from '../../zod/node.ts'
import type { Schema } from '../../zod/schema.ts'
import { alternativesOf, isJsonText } from '../../zod/structure.ts'

/** The keys in a name such as `filter[state]`. */
export function splitName(name: string): string[] {
  const open = name.indexOf('[')
  if (open < 1 || !name.endsWith(']')) return [name]
  const keys = [name.slice(0, open), ...name.slice(open + 1, -1).split('][')]
  return keys.at(-1) === '' ? keys.slice(0, -1) : keys
}

/** A name that the schema declares is one key, even if it has brackets. */
export const keysOfName = (objects: Def[], name: string): string[] =>
  objects.some(({ shape = {} }) => Object.hasOwn(shape, name)) ? [name] : splitName(name)

const memberAt = ({ shape = {}, catchall, valueType, element }: Def, key: string) =>
  (Object.hasOwn(shape, key) ? shape[key] : (catchall ?? valueType ?? element)) ?? []

function schemasOf(schema: Schema, name: string): Node[] {
  const descend = (nodes: Node[], key: string) => [
    ...new Set(nodes.flatMap(alternativesOf).flatMap((def) => memberAt(def, key))),
  ]
  return keysOfName(alternativesOf(nodeOf(schema)), name).reduce(descend, [nodeOf(schema)])
}

const isCommaList = (schema: Schema, name: string): boolean =>
  schemasOf(schema, name).some((node) => alternativesOf(node).some(({ commas }) => commas))

/** Whether a field, or each repetition of it, is `asJson`. */
export const isJsonField = (schema: Schema, name: string): boolean =>
  schemasOf(schema, name).some(
    (node) => isJsonText(node) || alternativesOf(node).some(({ element }) => element && isJsonText(element)),
  )

/** Other servers split a list at its commas before they decode it, so those stay as they are. */
export function encodeField(text: string, schema: Schema | undefined, name: string): string {
  const isList = schema && text.includes(',') && isCommaList(schema, name)
  return isList ? text.split(',').map(encodeURIComponent).join() : encodeURIComponent(text)
}
