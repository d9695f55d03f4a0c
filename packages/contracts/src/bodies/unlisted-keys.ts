// Puts back the keys that a schema has stripped. It looks at values only, so it serves compiled routes too.
import { isContainer, isPlainObject } from '../plain-data.ts'
import { isUnknownValue } from '../wire/extensible/unknown-members.ts'

/** An unknown member of a union holds all that was sent already. */
function isUnknownMember(value: Record<string, unknown>): boolean {
  return isPlainObject(value.unknown) && Object.keys(value).length === 2 && Object.values(value).some(isUnknownValue)
}

/** `holder` is the key that holds the object, or its list. The body itself has none. */
const isOmitted = (omitted: readonly string[], holder: string | undefined, key: string) =>
  holder === undefined ? omitted.includes(key) : omitted.includes(`${holder}.${key}`) || omitted.includes(`*.${key}`)

/** `converted` with the keys that only `given` has, at any depth, and in the order of `given`. Neither is changed. */
export function withUnlistedKeys(
  converted: unknown,
  given: unknown,
  omitted: readonly string[],
  holder?: string,
): unknown {
  if (converted === given || !isContainer(converted) || !isContainer(given)) return converted
  if (Array.isArray(converted) && Array.isArray(given))
    return converted.map((item, index) => withUnlistedKeys(item, given[index], omitted, holder))
  if (Array.isArray(converted) || Array.isArray(given) || isUnknownMember(converted) || isUnknownMember(given))
    return converted
  const whole: Record<string, unknown> = {}
  for (const key of Object.keys(given)) {
    // Assigning to this key would replace the prototype.
    if (key === '__proto__') continue
    if (Object.hasOwn(converted, key)) whole[key] = withUnlistedKeys(converted[key], given[key], omitted, key)
    else if (!isOmitted(omitted, holder, key)) whole[key] = given[key]
  }
  for (const key of Object.keys(converted)) if (!Object.hasOwn(given, key)) whole[key] = converted[key]
  return whole
}
