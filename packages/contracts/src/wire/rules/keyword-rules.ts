// The rules behind `uniqueItems` and `propertyCount`. Each gives the issue that a value has, if any.

export type Problem = { code: string; message: string; [parameter: string]: unknown } | undefined

const canonical = (item: unknown) =>
  JSON.stringify(item, (_, value) => {
    if (typeof value === 'bigint') return [`${value}n`]
    const isObject = value && typeof value === 'object' && !Array.isArray(value)
    return isObject ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value
  })

export const repeatsIn = (items: readonly unknown[]): Problem =>
  new Set(items.map(canonical)).size < items.length
    ? { code: 'not_unique', message: 'Items must be unique' }
    : undefined

export function miscountIn(object: object, minimum = 0, maximum = Infinity): Problem {
  const count = Object.values(object).filter((value) => value !== undefined).length
  if (count < minimum)
    return { code: 'too_small', origin: 'object', minimum, message: `Expected at least ${minimum} keys` }
  if (count > maximum)
    return { code: 'too_big', origin: 'object', maximum, message: `Expected at most ${maximum} keys` }
}
