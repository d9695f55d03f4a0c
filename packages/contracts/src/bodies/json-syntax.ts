// Finds where JSON goes wrong. The engines' own messages quote the text, and often give no position.

/** A string as far as it is valid, with its closing quote if that follows; or another scalar; or punctuation. */
const TOKEN =
  // biome-ignore lint/suspicious/noControlCharactersInRegex: JSON forbids them in a string
  /"[^"\\\0-\x1f]*(?:\\(?:["\\/bfnrt]|u[\da-fA-F]{4})[^"\\\0-\x1f]*)*("?)|(-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null)|[[\]{},:]/y

// A token's kind is its first character, except that `k` stands for a key and `0` for any scalar but a string.
const VALUE = '"0[{'

function kindsAfter(kind: string, closer: string | undefined): string {
  if (kind === '{') return 'k}'
  if (kind === '[') return `${VALUE}]`
  if (kind === 'k') return ':'
  if (kind === ',' && closer === '}') return 'k'
  if (kind === ',' || kind === ':') return VALUE
  return closer ? `,${closer}` : ''
}

/** The index of the first character that cannot be JSON. It is the text's length if the text ends too soon. */
export function faultInJson(text: string): number {
  const closers: string[] = []
  let expected = VALUE
  for (let at = 0; ; at = TOKEN.lastIndex) {
    while (/[ \t\n\r]/.test(text.charAt(at))) at++
    TOKEN.lastIndex = at
    const [token, closingQuote, scalar] = TOKEN.exec(text) ?? []
    let kind = scalar ? '0' : token?.charAt(0)
    if (kind === '"' && expected.includes('k')) kind = 'k'
    if (!kind || !expected.includes(kind)) return at
    if (closingQuote === '') return TOKEN.lastIndex
    if (kind === '[' || kind === '{') closers.push(kind === '[' ? ']' : '}')
    else if (kind === closers.at(-1)) closers.pop()
    expected = kindsAfter(kind, closers.at(-1))
  }
}
