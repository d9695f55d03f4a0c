const LISTED = 4

export function listOf(texts: string[], word = 'and'): string {
  const shown = texts.length > LISTED + 1 ? [...texts.slice(0, LISTED), `${texts.length - LISTED} more`] : texts
  return shown.length > 1 ? `${shown.slice(0, -1).join(', ')} ${word} ${shown.at(-1)}` : (shown[0] ?? 'nothing')
}

export const shorten = (text: string, length: number): string =>
  text.length > length ? `${text.slice(0, length - 1).toWellFormed()}…` : text

/** The path of an issue as a report shows it, such as `.items[].id`. */
export const pathInWords = (path: (string | number)[]): string =>
  path.map((key) => (typeof key === 'number' ? '[]' : `.${key}`)).join('')
