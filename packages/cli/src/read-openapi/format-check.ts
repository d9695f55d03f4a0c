import { ajvFormats } from '../io/on-demand.ts'

/** The test for a format's values. It is `true` if the format takes any value, and `undefined` if it is not known. */
export function formatCheck(format: string): ((value: unknown) => boolean) | true | undefined {
  const { fullFormats } = ajvFormats()
  const known = Object.hasOwn(fullFormats, format) ? fullFormats[format as 'date'] : undefined
  const check = typeof known === 'object' && 'validate' in known ? known.validate : known
  if (check instanceof RegExp) return (value) => check.test(`${value}`)
  if (typeof check === 'function') return (value) => !!(check as (value: unknown) => unknown)(value)
  return check === true || undefined
}
