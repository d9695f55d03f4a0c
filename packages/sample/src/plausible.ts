import type { Random } from './random.ts'

const WORDS =
  'amber basin cedar delta ember fjord grove harbor island juniper kestrel lagoon meadow north orchard prairie quartz river summit tundra valley willow'.split(
    ' ',
  )

const words = (random: Random, count: number) => Array.from({ length: count }, () => random.pick(WORDS))
const capitalised = (text: string) => text.charAt(0).toUpperCase() + text.slice(1)
const hex = (random: Random, length: number) => Array.from({ length }, () => random.int(0, 15).toString(16)).join('')
const base64url = (text: string) => btoa(text).replace(/=+$/, '').replaceAll('+', '-').replaceAll('/', '_')

const YEAR = 365 * 86_400_000
export const RECENT: [number, number] = [Date.UTC(2025, 0), Date.UTC(2025, 0) + YEAR]
const instant = (random: Random) => new Date(Math.floor(random.int(...RECENT) / 60_000) * 60_000).toISOString()

/** Hosts and addresses are from the ranges reserved for documentation. */
export const formatSamples: Record<string, (random: Random) => string> = {
  email: (random) => `${random.pick(WORDS)}@example.com`,
  uri: (random) => `https://example.com/${words(random, 2).join('/')}`,
  hostname: (random) => `${random.pick(WORDS)}.example.com`,
  uuid: (random) => `${hex(random, 8)}-${hex(random, 4)}-4${hex(random, 3)}-a${hex(random, 3)}-${hex(random, 12)}`,
  'date-time': instant,
  date: (random) => instant(random).slice(0, 10),
  time: (random) => `${instant(random).slice(11, 19)}Z`,
  duration: (random) => `P${random.int(1, 30)}D`,
  ipv4: (random) => `192.0.2.${random.int(1, 254)}`,
  ipv6: (random) => `2001:db8::${hex(random, 4)}`,
  cidrv6: (random) => `2001:db8:${hex(random, 4)}::/48`,
  base64: (random) => btoa(words(random, 2).join(' ')),
  base64url: (random) => base64url(words(random, 2).join(' ')),
  jwt: (random) =>
    `${base64url('{"alg":"HS256","typ":"JWT"}')}.${base64url(`{"sub":"${random.int(1, 999)}"}`)}.${hex(random, 16)}`,
  credit_card: () => '4111111111111111',
  iban: () => 'DE89370400440532013000',
}

const sampleOf = (format: string) => formatSamples[format] as (random: Random) => string

const BY_FIELD: [RegExp, (random: Random) => string][] = [
  [/e-?mail/i, sampleOf('email')],
  [/url|uri$|link|href|image|avatar|location/i, sampleOf('uri')],
  [/(At|_at)$|date/, sampleOf('date-time')],
  [/slug|key$/i, (random) => words(random, 2).join('-')],
  [/^id$|Id$|_id$|token|cursor/i, (random) => hex(random, 12)],
  [/user|author|owner|tag|label/i, (random) => random.pick(WORDS)],
  [
    /description|body|text|message|bio|comment|summary|detail/i,
    (random) => `${capitalised(words(random, random.int(5, 10)).join(' '))}.`,
  ],
]

/** Text that suits a field's name. */
export function plausibleText(field: string, random: Random): string {
  const make = BY_FIELD.find(([name]) => name.test(field))?.[1]
  return make ? make(random) : capitalised(words(random, random.int(2, 4)).join(' '))
}

/** Texts of many shapes, for schemas whose rules are code: one of them often passes, or just fails. */
export function unusualText(random: Random): string {
  const word = random.pick(WORDS)
  if (random.chance(0.3)) return random.pick(Object.values(formatSamples))(random)
  if (random.chance(0.2)) return 'a'.repeat(random.int(0, random.pick([4, 20, 300])))
  if (random.chance(0.2)) return `${random.int(-10, random.pick([10, 100_000]))}`
  return random.pick([
    word,
    word.toUpperCase(),
    capitalised(word),
    ` ${word} `,
    `${word} ${word}`,
    `${word}-1`,
    `${capitalised(word)}_42!x`,
    ' ',
    '   ',
    'é😀',
    '1.5',
    'true',
    'false',
    'yes',
    '{}',
    '[]',
    'null',
    '#a1b2c3',
    `http://example.org/${word}`,
    `ftp://example.net/${word}`,
    `https://${word}.example.org`,
    `mailto:${word}@example.org`,
    `${word}@example.org`,
    `${word.toUpperCase()}@EXAMPLE.COM`,
  ])
}
