// Breaks the long lines of generated code. It knows only what the writers here produce.

const WIDTH = 120

/** A literal, a regular expression, or one character. */
const TOKEN = /'(?:\\.|[^'\\])*'|`(?:\\.|[^`\\])*`|(?<=\.regex\()\/(?:\\.|\[(?:\\.|[^\]\\])*\]|[^/\\[])+\/|=>|./gs

interface Token {
  text: string
  at: number
  /** How many brackets are open around it. A bracket itself is outside. */
  depth: number
}

function tokensOf(code: string): Token[] {
  let depth = 0
  return Array.from(code.matchAll(TOKEN), ({ 0: text, index: at }) => {
    if (/^[)\]}]$/.test(text)) depth--
    const token = { text, at, depth }
    if (/^[([{]$/.test(text)) depth++
    return token
  })
}

const cutAt = (code: string, places: number[]) => [0, ...places].map((start, index) => code.slice(start, places[index]))

/** Words in lines of at most `width`, each but the last with its closing space. */
function fill(text: string, width: number): string[] {
  const lines = ['']
  for (const word of text.match(/(?:\\n|\\.|[^ \\])*?(?: +|\\n|$)/gs) ?? []) {
    if (lines.at(-1) && `${lines.at(-1)}${word}`.length > width) lines.push('')
    lines[lines.length - 1] += word
  }
  return lines.filter(Boolean)
}

function wrapComment(margin: string, line: string): string[] | undefined {
  const [, single, inner = single] = /^\/\*\* (.*) \*\/$|^\* (.*)$/s.exec(line) ?? []
  if (inner === undefined) return
  const start = single === undefined ? `${margin}* ` : `${margin} * `
  const lines: string[] = []
  for (const word of inner.split(' ')) {
    const longer = `${lines.at(-1)} ${word}`
    if (lines.length && longer.length <= WIDTH) lines[lines.length - 1] = longer
    else lines.push(start + word)
  }
  return single === undefined ? lines : [`${margin}/**`, ...lines, `${margin} */`]
}

/** A field whose value is one long string. */
function wrapText(margin: string, line: string): string[] | undefined {
  const [, key, text] = /^((?:[\w$]+|'[^'\\]*'):) '((?:\\.|[^'\\])*)',$/s.exec(line) ?? []
  // Anything but prose may be needed as a literal type.
  if (!key || !(/^(summary|description):$/.test(key) || /\S+( \S+){7}/.test(`${text}`))) return
  const pieces = fill(text as string, WIDTH - margin.length - 6)
  return [
    margin + key,
    ...pieces.map((piece, index) => `${margin}  '${piece}'${index < pieces.length - 1 ? ' +' : ','}`),
  ]
}

/** Each gives the start of a line, and the rest in lines that are indented further. */
const BREAKS: ((line: string, tokens: Token[]) => { head: string; rest: string[]; tail?: string } | undefined)[] = [
  function atUnion(line, tokens) {
    const [head = '', ...rest] = cutAt(
      line,
      tokens.filter(({ text, depth }) => text === '|' && depth === 0).map(({ at }) => at),
    )
    return rest.length ? { head, rest } : undefined
  },
  function atArrow(line, tokens) {
    const arrow = tokens.find(({ text, depth }) => text === '=>' && depth === 0)
    return arrow && arrow.at + 2 < line.length
      ? { head: line.slice(0, arrow.at + 2), rest: [line.slice(arrow.at + 2)] }
      : undefined
  },
  function inBrackets(line, tokens) {
    const pairs = tokens.flatMap((open, index) => {
      const close = /^[([{]$/.test(open.text) && tokens.slice(index + 1).find(({ depth }) => depth === open.depth)
      return close && close.at - open.at > 40 ? { open, close } : []
    })
    let [pair] = pairs.sort((a, b) => b.close.at - b.open.at - (a.close.at - a.open.at))
    const hugged = pairs.find(
      ({ open, close }) => pair && open.at === pair.open.at + 1 && close.at === pair.close.at - 1,
    )
    pair = hugged ?? pair
    if (!pair) return
    const { open, close } = pair
    const commas = tokens.filter(
      ({ text, at, depth }) => text === ',' && at > open.at && at < close.at && depth === open.depth + 1,
    )
    // A comma inside `Record<string, unknown>` parts nothing, and a type in parentheses may not end with one.
    const places = commas.filter(({ at }) => !line.startsWith(', unknown>', at)).map(({ at }) => at - open.at)
    const end = open.text === '(' && !/\w$/.test(line.slice(0, open.at)) ? '' : ','
    const rest = cutAt(line.slice(open.at + 1, close.at).trimEnd() + end, places)
    return { head: line.slice(0, open.at + 1), rest, tail: line.slice(close.at) }
  },
  function atCalls(line, tokens) {
    const dots = tokens.filter(({ text, at, depth }) => text === '.' && depth === 0 && line[at - 1] === ')')
    const [head = '', ...rest] = cutAt(
      line,
      dots.map(({ at }) => at),
    )
    return rest.length ? { head, rest } : undefined
  },
  function afterEquals(line, tokens) {
    const equals = tokens.find(({ text, at, depth }) => text === '=' && depth === 0 && at + 1 < line.length)
    return equals && { head: line.slice(0, equals.at + 1), rest: [line.slice(equals.at + 1)] }
  },
]

function wrapLine(whole: string): string[] {
  if (whole.length <= WIDTH) return [whole]
  const line = whole.trim()
  const margin = whole.slice(0, whole.indexOf(line))
  const prose = wrapComment(margin, line) ?? wrapText(margin, line)
  if (prose) return prose
  const tokens = tokensOf(line)
  for (const attempt of BREAKS) {
    const { head, rest = [], tail } = attempt(line, tokens) ?? {}
    if (head)
      return [
        margin + head.trimEnd(),
        ...rest.map((part) => `${margin}  ${part.trim()}`),
        ...(tail ? [margin + tail] : []),
      ].flatMap(wrapLine)
  }
  return [whole]
}

export const wrapLines = (code: string): string => code.split('\n').flatMap(wrapLine).join('\n')
