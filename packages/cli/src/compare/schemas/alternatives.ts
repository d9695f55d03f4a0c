// What the members of a union may take beyond what their descriptions say.
import { deref, keywordsOf, type Linked, withBases } from '../../read-openapi/linked.ts'
import { isApproximating } from './effects.ts'

/** A schema, and the members of its unions at any depth. */
export function alternativesOf(schema: Linked | undefined): Linked[] {
  const found = new Set(schema ? [deref(schema)] : [])
  for (const outer of found)
    for (const { anyOf = [], oneOf = [] } of withBases(outer))
      for (const member of [...anyOf, ...oneOf]) found.add(deref(member))
  return [...found]
}

const isUntyped = (schema: Linked) => keywordsOf(schema).every((key) => key === 'x-routelock')

/** Whether a schema, or a member of its union, takes values of any type. */
export const hasUntypedMember = (schema: Linked | undefined): boolean => alternativesOf(schema).some(isUntyped)

const isUnsure = (member: Linked) =>
  alternativesOf(member).some((own) => isUntyped(own) || own['x-routelock']?.effects?.some(isApproximating))

/** A `z.xor` refuses what two members take, so it can be judged only if it is known just what each one does. */
export const hasUnsureXor = (schema: Linked | undefined): boolean =>
  alternativesOf(schema).some(
    ({ oneOf = [], discriminator }) => oneOf.length > 1 && !discriminator && oneOf.some(isUnsure),
  )
