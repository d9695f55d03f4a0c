/** Escapes what a URL parser does in a path. */
export const asSent = (literal: string): string => literal.replace(/[^!-~]+|["<>`^]/g, encodeURIComponent)

/**
 * The text of each param in one segment, given the literal text before, between and after them. An earlier param takes
 * all that it can, so `a.b.json` is `a.b` and `json`. The literals are looked for in `compared`, which is as long as `text`.
 */
export function splitSegment(text: string, literals: string[], compared: string = text): string[] | undefined {
  const [before, after] = [literals[0] as string, literals.at(-1) as string]
  if (!compared.startsWith(before) || !compared.endsWith(after)) return
  const values: string[] = []
  let end = text.length - after.length
  for (const separator of literals.slice(1, -1).reverse()) {
    const start = compared.lastIndexOf(separator, end - separator.length - 1)
    if (start <= before.length) return
    values.unshift(text.slice(start + separator.length, end))
    end = start
  }
  return end > before.length ? [text.slice(before.length, end), ...values] : undefined
}

export function decodeIfValid(text: string): string {
  try {
    return text.includes('%') ? decodeURIComponent(text) : text
  } catch {
    return text
  }
}
