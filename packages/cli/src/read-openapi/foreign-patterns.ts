// Generators copy patterns from Java, Ruby, PHP, Go and Python. JavaScript compiles many of those, with another meaning.
import { printablePattern } from '../text/escapes.ts'

/** Each is as wide as any of those languages reads it. */
const POSIX: Record<string, string> = {
  alnum: '\\p{Alphabetic}\\p{Nd}',
  alpha: '\\p{Alphabetic}',
  ascii: '\\x00-\\x7f',
  blank: '\\p{Zs}\\t',
  cntrl: '\\p{Cc}',
  digit: '\\p{Nd}',
  graph: '\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}',
  lower: '\\p{Lowercase}',
  print: '\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}\\p{Zs}',
  punct: '\\p{P}$+<=>\\^`|~',
  space: '\\s',
  upper: '\\p{Uppercase}',
  word: '\\p{Alphabetic}\\p{M}\\p{Nd}\\p{Pc}',
  xdigit: '0-9A-Fa-f',
}

const ANCHORS: Record<string, string> = { '\\A': '^', '\\z': '$', '\\Z': '\\n?$' }

const TOKEN = /\\Q.*?(?:\\E|$)|\\[pPxu]\{[^}]*\}|\\[pP].|\\.|\[:\^?\w+:\]|\[\^?|\(\?P<|\{\d*,?\d*\}|&&|./gsu
const SHARED_ESCAPE = /^\\([bBcdDfknrsStuvwWx\d]|[^A-Za-z])$/u
const IS_SET = /^(\\[pPdDsSwW]|\[:)/

function compiles(source: string, flags: string): boolean {
  try {
    return !!new RegExp(source, flags)
  } catch {
    return false
  }
}

const escaped = (text: string) => text.replace(/[\^$\\.*+?()[\]{}|/]/g, '\\$&').replaceAll('-', '\\x2d')

/** A wider class inside a negated one would refuse more. */
function posixClass(name: string, inside: string | undefined): string | undefined {
  const members = Object.hasOwn(POSIX, name) && inside !== '[^' ? POSIX[name] : undefined
  return members && (inside ? members : `[${members}]`)
}

function property(token: string, inside: string | undefined): string | undefined {
  const [sign, name] = [token.slice(0, 2), token.slice(2).replace(/^\{(?:Is)?|\}$/g, '')]
  const own = [name, `Script=${name}`].map((body) => `${sign}{${body}}`).find((source) => compiles(source, 'u'))
  return own ?? (sign === '\\p' ? posixClass(name.toLowerCase(), inside) : undefined)
}

/** Gives the token itself if it means the same in JavaScript. `inside` is the bracket of the class that it is in. */
function foreignToken(token: string, inside: string | undefined): string | undefined {
  if (token.startsWith('\\Q')) return escaped(token.slice(2).replace(/\\E$/, ''))
  if (/^\\[pP]./s.test(token)) return property(token, inside)
  if (/^\\[xu]\{/.test(token)) return `\\u${token.slice(2)}`
  if (/^\[:./.test(token)) return inside && posixClass(token.slice(2, -2), inside)
  if (token.startsWith('\\')) return SHARED_ESCAPE.test(token) ? token : inside ? undefined : ANCHORS[token]
  if (inside) return token === '&&' ? undefined : token
  if (/^\{,\d/.test(token)) return `{0${token.slice(1)}`
  return token === '(?P<' ? '(?<' : token
}

/** Unicode mode refuses the needless escapes and bare brackets that the other allows. */
function strictToken(token: string, inside: string | undefined, beside: (string | undefined)[]): string {
  if (/^\\[^\w]$/u.test(token) || token === '\\_') return escaped(token.slice(1))
  if (inside) return token === '-' && beside.some((other) => IS_SET.test(`${other}`)) ? '\\-' : token
  return /^[\]{}]$/.test(token) ? `\\${token}` : token
}

/** A pattern as JavaScript has to spell it, or `undefined` if it cannot. */
export function inJavaScript(given: string): string | undefined {
  // Some generators write the delimiters of a literal too.
  const [, body, flags] = /^\/(\^.*)\/([a-z]*)$/s.exec(given) ?? []
  if (flags && !/^[gu]+$/.test(flags)) return
  const source = printablePattern(body ?? given)
  if (compiles(source, 'u')) return source
  const tokens = source.match(TOKEN) ?? []
  let [translated, isForeign, isNested] = ['', false, false]
  let inside: string | undefined
  for (const [index, token] of tokens.entries()) {
    const own = foreignToken(token, inside)
    // Java nests classes, and XML Schema subtracts them.
    if (own === undefined || (!inside && token === ']' && isNested)) return
    isForeign ||= own !== token || /^\\([pP]|u\{)/.test(token)
    isNested ||= !!inside && /^\[\^?$/.test(token)
    const ends = !!inside && token === ']'
    translated += own !== token || ends ? own : strictToken(token, inside, [tokens[index - 1], tokens[index + 1]])
    inside = ends ? undefined : (inside ?? (/^\[\^?$/.test(token) ? token : undefined))
  }
  const [result, mode] = isForeign ? [translated, 'u'] : [source, '']
  return compiles(result, mode) ? result : undefined
}
