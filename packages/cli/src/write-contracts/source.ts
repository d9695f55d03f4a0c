// Everything from a document reaches the generated code through this file, as a literal, a comment or a safe name.
import { printablePattern, withoutInvisible } from '../text/escapes.ts'

/** No route or schema is given one of these names. */
const HELPERS = [
  'binary',
  'commaSeparated',
  'defineRoute',
  'form',
  'multipart',
  'ndjson',
  'propertyCount',
  'response',
  'sse',
  'text',
  'uniqueItems',
]

const RESERVED = new Set([
  ...HELPERS,
  ...`await break case catch class const continue debugger default delete do else enum export extends false finally for function if implements
  import in instanceof interface let new null package private protected public return static super switch this throw true try typeof var
  void while with yield arguments eval undefined then require exports module z Array BigInt Boolean Date Error File Function Infinity JSON
  Map Math NaN Number Object Promise Record RegExp Set String Symbol`.split(/\s+/),
])

// Code marks each name that it refers to, so that imports are known without searching it. No text from a document can hold
// these characters.
/** It goes before a name from `@routelock/contracts`, which a route may have too. */
export const HELPER = '\0'
/** It goes before a name that the import declares. */
export const LOCAL = '\x01'
/** zod's namespace. */
export const Z: string = `${HELPER}z`

/** The length of some code once its marks are gone. */
export const widthOf = (code: string): number => code.replaceAll(HELPER, '').replaceAll(LOCAL, '').length

const wordsOf = (text: string) =>
  text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .match(/[A-Za-z\d]+/g) ?? []
const capitalised = (word: string) => word.charAt(0).toUpperCase() + word.slice(1)

const pascalCase = (text: string) => wordsOf(text).map(capitalised).join('')

/** A name that has other scripts than the Latin keeps their letters, since it would otherwise be only a number. */
export function typeName(text: string): string {
  const isLatin = !/(?!\p{Script=Latin})\p{L}/u.test(text)
  const words = isLatin
    ? wordsOf(text)
    : (text.normalize('NFKC').match(/(?:(?=\p{ID_Continue})[\p{L}\p{M}\p{N}])+/gu) ?? [])
  const codes = Array.from(text, (character) => `U${character.codePointAt(0)?.toString(16)}`)
  return (words.length ? words : codes).map(capitalised).join('')
}

export const camelCase = (text: string): string =>
  pascalCase(text).replace(/^[A-Z]+(?![a-z])|^[A-Z]/, (start) => start.toLowerCase())
export const kebabCase = (text: string): string => wordsOf(text).join('-').toLowerCase().slice(0, 60)

/** Hands out names that are valid and differ from each other. */
export class Names {
  private readonly taken: Set<string>

  private readonly reserved: Set<string>

  constructor(taken: Iterable<string> = [], reserved: Set<string> = RESERVED) {
    this.taken = new Set(taken)
    this.reserved = reserved
  }

  has(name: string): boolean {
    return this.taken.has(name)
  }

  /** `suffix` mends a name that is empty or reserved. */
  claim(wanted: string, suffix: string): string {
    const base = (!wanted || this.reserved.has(wanted) ? wanted + suffix : wanted).replace(/^\P{ID_Start}/u, (first) =>
      first === '_' ? first : `_${first}`,
    )
    let name = base
    for (let count = 2; this.taken.has(name); count++) name = `${base}${count}`
    this.taken.add(name)
    return name
  }
}

export const quote = (text: string): string =>
  `'${withoutInvisible(
    JSON.stringify(text)
      .slice(1, -1)
      .replace(/\\.|'/g, (part) => (part === '\\"' ? '"' : part === "'" ? "\\'" : part)),
  )}'`

/** Text between the backticks of a template. */
export const templateText = (text: string): string =>
  withoutInvisible(JSON.stringify(text).slice(1, -1)).replace(/[`$]/g, '\\$&')

/** The engine's own spelling of an expression is always one valid literal. */
export const regexLiteral = (pattern: RegExp): string => printablePattern(`${pattern}`)

/** A bare `__proto__` key would set the prototype. */
export const keyOf = (name: string): string =>
  name === '__proto__' ? `[${quote(name)}]` : /^([A-Za-z_$][\w$]*|[1-9]\d{0,8})$/.test(name) ? name : quote(name)

export const indent = (code: string): string => code.replace(/^(?=.)/gm, '  ')

/** A list between brackets: on one line if it is short, and otherwise one member on each. */
export function enclose(open: string, members: string[], close: string): string {
  const line = members.join(', ')
  const space = open.endsWith('{') && members.length ? ' ' : ''
  return widthOf(line) <= 72 && !line.includes('\n')
    ? `${open}${space}${line}${space}${close}`
    : `${open}\n${members.map((member) => `${indent(member)},\n`).join('')}${close}`
}

export function literal(value: unknown): string {
  if (typeof value === 'string') return quote(value)
  if (typeof value !== 'object' || !value) return `${value}`
  if (Array.isArray(value)) return enclose('[', value.map(literal), ']')
  return enclose(
    '{',
    Object.entries(value).map(([key, member]) => `${keyOf(key)}: ${literal(member)}`),
    '}',
  )
}

/** A doc comment with its line break, or nothing. An `@` could start a compiler directive or a tag. */
export function docComment(text: string | undefined, deprecated = false): string {
  const safe = withoutInvisible(text ?? '')
    .replaceAll('*/', '*\\/')
    .replace(/(^|[^\w])@/g, '$1\\@')
    .trim()
  const lines = [
    ...(safe ? safe.split(/\r\n?|\n/).map((line) => line.replace(/\p{Cc}/gu, ' ').trimEnd()) : []),
    ...(deprecated ? ['@deprecated'] : []),
  ]
  if (!lines.length) return ''
  return lines.length > 1
    ? `/**\n${lines.map((line) => ` * ${line}`.trimEnd()).join('\n')}\n */\n`
    : `/** ${lines[0]} */\n`
}
