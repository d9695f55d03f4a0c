import type { Cursor } from './cursor.ts'
import { declarationsOf, type Linked, withBases } from './linked.ts'

/**
 * A `discriminator` says which value each member of a union has in one property. Many documents say it
 * nowhere else, and then their members overlap. This writes it into the members.
 */
export function pinDiscriminator(schema: Linked, cursor: Cursor): void {
  const discriminator = cursor.at('discriminator')
  const members = schema.oneOf ?? schema.anyOf
  const key = discriminator.at('propertyName').value
  if (!members || typeof key !== 'string') return
  const mapping = discriminator
    .at('mapping')
    .entries()
    .map(([value, target]) => ({
      value,
      name: target
        .text()
        .split('/')
        .at(-1)
        ?.replace(/\.(ya?ml|json)$/, ''),
    }))

  members.forEach((member, index) => {
    const name = member.$ref?.name
    const isPinned = declarationsOf(member, key)
      .flatMap(withBases)
      .some((part) => part.const !== undefined || part.enum?.length === 1)
    const mapped = mapping.filter((entry) => entry.name === name).map(({ value }) => value)
    const isListed = declarationsOf(member, key)
      .flatMap(withBases)
      .every((part) => part.enum?.includes(name ?? null) ?? true)
    if (!name || isPinned || (!mapped.length && !isListed) || withBases(member).includes(schema)) return
    members[index] = {
      allOf: [member, { properties: { [key]: { enum: mapped.length ? mapped : [name] } }, required: [key] }],
    }
  })
}
