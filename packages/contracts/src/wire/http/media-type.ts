/** The type without its parameters, in lower case. */
export const essenceOf = (contentType: string | null | undefined): string =>
  (contentType ?? '').replace(/;.*/s, '').trim().toLowerCase()

export const isJsonType = (contentType: string | null | undefined): boolean =>
  /^application\/json$|\+json$/.test(essenceOf(contentType))

/** Whether a content type is one that the declared type covers. */
export function matchesType(declared: string, contentType: string | null | undefined): boolean {
  const wanted = essenceOf(declared)
  const actual = essenceOf(contentType)
  if (wanted === 'application/json') return isJsonType(actual)
  if (wanted === 'application/x-ndjson') return /^application\/(x-)?(ndjson|jsonl(ines)?)$/.test(actual)
  return wanted === '*/*' || (wanted.endsWith('/*') ? actual.startsWith(wanted.slice(0, -1)) : actual === wanted)
}
