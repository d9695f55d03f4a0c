// Release notes for those who use a contracts package.
import { listOf } from '../text/prose.ts'
import { code, prose } from './markdown.ts'
import { type Change, INSIDE, type Report } from './report.ts'

type Entry = [location: string, what: string]

const whatOf = (change: Change) => change[INSIDE]?.whats.map((what) => `${what}.`).join(' ') ?? change.message
const isAddition = (change: Change) => !!change[INSIDE]?.kinds[0]?.isAddition

function lineFor(change: Change): string {
  const { location, routes, serverFirst } = change
  const where = location.startsWith(`${routes[0]}`) && routes.length === 1 ? '' : ` In ${listOf(routes.map(code))}.`
  return `- ${code(location)}: ${prose(whatOf(change))}${where}${serverFirst ? ' Needs the new server.' : ''}`
}

const lineOf = ([location, what]: Entry) => `- ${code(location)}: ${prose(what)}`

export function formatChangelog({ changes: all, release }: Report): string {
  const changes = all.filter(({ unstable }) => !unstable)
  const { incompatible = [], deprecated = [] } = release ?? {}
  const told = new Set([...incompatible, ...deprecated].map(([location]) => location))
  const withVerdict = (wanted: Change['verdict']) => changes.filter(({ verdict }) => verdict === wanted)
  const safe = withVerdict('safe').filter(({ location }) => !told.has(location))
  const unsafe = new Set(changes.flatMap(({ verdict, location }) => (verdict === 'safe' ? [] : location)))
  const sections = {
    'Breaking changes': withVerdict('breaking').map(lineFor),
    'Changes that may break you': withVerdict('review').map(lineFor),
    'Changes to make in your code': incompatible.filter(([location]) => !unsafe.has(location)).map(lineOf),
    'Unstable routes': all.filter(({ unstable }) => unstable).map(lineFor),
    Deprecated: deprecated.map(lineOf),
    Added: safe.filter(isAddition).map(lineFor),
    Changed: safe.filter((change) => !isAddition(change)).map(lineFor),
  }
  const filled = Object.entries(sections).filter(([, lines]) => lines.length)
  const bump = unsafe.size || incompatible.length ? 'major' : filled.length ? 'minor' : 'patch'
  return [
    `Version bump: **${bump}**`,
    ...filled.map(([title, lines]) => `### ${title}\n\n${lines.join('\n')}`),
    ...(filled.length ? [] : ['The API is unchanged.']),
  ].join('\n\n')
}
