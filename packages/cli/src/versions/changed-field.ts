import type { Finding } from '../compare/finding.ts'
import { stepTo } from '../compare/schemas/difference.ts'
import { isNothing, type Linked, partsOf } from '../read-openapi/linked.ts'
import { schemasAt } from './places.ts'

/** The field in which a finding lies, as both versions have it. Each has several schemas where members of a union share it. */
export interface Field {
  key: string
  /** The route, part and path of its object. */
  object: string
  was: Linked[]
  now: Linked[]
  wasRequired: boolean
  isRequired: boolean
  /** Its position in the object, by the version that has it. */
  index: number
}

export function fieldOf({ route, inSchema }: Finding): Field | undefined {
  if (!inSchema) return
  const { occurrence, part, before, after } = inSchema
  const steps = [...occurrence.edges().map(({ step }) => step), occurrence.field ?? []].flat()
  const last = steps.findLastIndex((step) => typeof step === 'object')
  const step = steps[last]
  if (typeof step !== 'object') return
  const { key } = step
  const path = steps.slice(0, last).map(stepTo).join('')
  const [older = [], newer = []] = [before, after].map((root) =>
    partsOf(schemasAt([root], path)).filter(({ properties = {} }) => Object.hasOwn(properties, key)),
  )
  if ([...older, ...newer].some(({ isRecord }) => isRecord)) return
  const schemasIn = (objects: Linked[]) =>
    objects.map(({ properties }) => properties?.[key] as Linked).filter((schema) => !isNothing(schema))
  const isRequiredIn = (objects: Linked[]) => objects.some(({ required }) => required?.includes(key))
  // In a union, the field may have come to or gone from one member only.
  const { name } = occurrence.kind
  return {
    key,
    object: `${route} ${part}${path}`,
    was: occurrence.field && name === 'field-added' ? [] : schemasIn(older),
    now: occurrence.field && /^field-(removed|unlisted)$/.test(name) ? [] : schemasIn(newer),
    wasRequired: isRequiredIn(older),
    isRequired: isRequiredIn(newer),
    index: Object.keys((older[0] ?? newer[0])?.properties ?? {}).indexOf(key),
  }
}
