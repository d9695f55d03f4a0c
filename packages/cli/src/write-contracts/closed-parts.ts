import type { Api } from '../read-openapi/api.ts'
import { isClosed, type Linked, withBases } from '../read-openapi/linked.ts'
import { flattened, ownPart } from '../read-openapi/merge.ts'
import { schemasIn } from './shapes.ts'

function opened(part: Linked): Linked {
  const { additionalProperties: _, ...open } = part
  return ownPart(isClosed(part) ? open : part)
}

/** To a validator, a closed object in `allOf` refuses the fields of the other members. Its author means them all. */
export function joinClosedParts(api: Api): void {
  for (const schema of schemasIn(api)) {
    const parts = withBases(schema)
    const joined =
      parts.length > 1 && parts.some(isClosed) && !flattened(schema) && flattened({ allOf: parts.map(opened) })
    if (!joined) continue
    delete schema.$ref
    delete schema.allOf
    const note = 'a closed object in "allOf" accepts the keys of the other members'
    Object.assign(schema, joined, {
      additionalProperties: { not: {} },
      documentErrors: [...(schema.documentErrors ?? []), note],
    })
  }
}
