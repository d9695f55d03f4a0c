// Release notes for those who use a contracts package.
import { groupBy } from '../polyfills/group-by.ts'
import { listOf } from '../text/prose.ts'
import { otherPlacesOf } from './details.ts'
import { code, prose } from './markdown.ts'
import { type Change, INSIDE, type Report } from './report.ts'

type Entry = [location: string, what: string]

const whatOf = (change: Change) => change[INSIDE]?.whats.map((what) => `${what}.`).join(' ') ?? change.message
const isAddition = (change: Change) => !!change[INSIDE]?.kinds[0]?.isAddition

function lineFor(change: Change, what = whatOf(change)): string {
  const { location, routes, serverFirst } = change
  const others = otherPlacesOf(change)
  const also = others.length ? ` Also at ${listOf(others.map(code))}.` : ''
  const where = location.startsWith(`${routes[0]}`) && routes.length === 1 ? '' : ` In ${listOf(routes.map(code))}.`
  return `- ${code(location)}: ${prose(what)}${also}${where}${serverFirst ? ' Needs the new server.' : ''}`
}

const lineOf = ([location, what]: Entry) => `- ${code(location)}: ${prose(what)}`

/** Each version says what its callers have to change. Older ones go on working, so it is apart from what breaks. */
function sectionsOfVersions(changes: Change[]): [title: string, lines: string[]][] {
  const noted = changes.flatMap((change) => {
    const note = change[INSIDE]?.note
    return note ? { ...note, change } : []
  })
  return [...groupBy(noted, ({ version }) => version)]
    .sort(([a], [b]) => (a < b ? 1 : -1))
    .map(([version, own]) => [
      `Version ${version}`,
      own.map(({ change, words }) => lineFor({ ...change, serverFirst: false }, words)),
    ])
}

export function formatChangelog({ changes: all, release }: Report): string {
  const changes = all.filter(({ unstable }) => !unstable)
  const { incompatible = [], deprecated = [] } = release ?? {}
  const told = new Set([...incompatible, ...deprecated].map(([location]) => location))
  const withVerdict = (wanted: Change['verdict']) => changes.filter(({ verdict }) => verdict === wanted)
  const safe = withVerdict('safe').filter((change) => !told.has(change.location) && !change[INSIDE]?.note)
  const linesFor = (listed: Change[]) => listed.map((change) => lineFor(change))
  const changesCode = changes.some((change) => change[INSIDE]?.note?.isIncompatible)
  const unsafe = new Set(changes.flatMap(({ verdict, location }) => (verdict === 'safe' ? [] : location)))
  const inVersions = new Set(changes.flatMap((change) => (change[INSIDE]?.note ? change.location : [])))
  const sections = {
    'Breaking changes': linesFor(withVerdict('breaking')),
    'Changes that may break you': linesFor(withVerdict('review')),
    'Changes to make in your code': incompatible
      .filter(([location]) => !unsafe.has(location) && !inVersions.has(location))
      .map(lineOf),
    ...Object.fromEntries(sectionsOfVersions(changes)),
    'Unstable routes': linesFor(all.filter(({ unstable }) => unstable)),
    Deprecated: deprecated.map(lineOf),
    Added: linesFor(safe.filter(isAddition)),
    Changed: linesFor(safe.filter((change) => !isAddition(change))),
  }
  const filled = Object.entries(sections).filter(([, lines]) => lines.length)
  const bump = unsafe.size || incompatible.length || changesCode ? 'major' : filled.length ? 'minor' : 'patch'
  return [
    `Version bump: **${bump}**`,
    ...filled.map(([title, lines]) => `### ${title}\n\n${lines.join('\n')}`),
    ...(filled.length ? [] : ['The API is unchanged.']),
  ].join('\n\n')
}
