// `$dynamicRef` and `$recursiveRef`, whose targets depend on the way by which a schema was reached.
import { type Cursor, isRecord } from './cursor.ts'

/** The schema that each dynamic anchor stands for. The outermost to declare a name has it. */
export type Anchors = ReadonlyMap<string, { cursor: Cursor; around: Anchors }>

export const NO_ANCHORS: Anchors = new Map()

/** The anchors inside a schema: those around it, its own, and those of its `$defs`. */
export function anchorsIn(schema: Cursor, around: Anchors): Anchors {
  const { $dynamicAnchor, $defs } = schema.value as Record<string, unknown>
  if ($dynamicAnchor === undefined && !isRecord($defs)) return around
  const declared = [
    schema,
    ...schema
      .at('$defs')
      .entries()
      .map(([, cursor]) => cursor),
  ].flatMap((cursor) => {
    const name = cursor.at('$dynamicAnchor').value
    return typeof name === 'string' ? [[name, { cursor, around }] as const] : []
  })
  return declared.length ? new Map([...declared, ...around]) : around
}

/** A schema with no dynamic reference in it is the same by whatever way it is reached. */
export const anchorsFor = (schema: Cursor, around: Anchors): Anchors =>
  around.size && JSON.stringify(schema.value).includes('"$dynamicRef"') ? around : NO_ANCHORS

/** The components of a document are no resources of their own, so `#` is taken for the nearest schema that it can mean. */
function recursiveTarget(schema: Cursor): Cursor {
  const enclosing = schema.enclosing()
  const target =
    enclosing.find((cursor) => cursor.at('$recursiveAnchor').value === true) ??
    enclosing.find((cursor) => cursor.schemaName)
  return target && !target.at('openapi').exists
    ? target
    : schema.at('$recursiveRef').fail('it is not inside a named schema')
}

export function dynamicTarget(schema: Cursor, anchors: Anchors): { cursor: Cursor; around: Anchors } {
  if (!schema.at('$dynamicRef').exists) return { cursor: recursiveTarget(schema), around: NO_ANCHORS }
  const name = schema.at('$dynamicRef').text().replace(/.*#/s, '')
  return anchors.get(name) ?? { cursor: schema.target('$dynamicRef'), around: NO_ANCHORS }
}
