import { wireOf } from '@routelock/contracts/internal'
import { issuesOf } from '@routelock/contracts/internal-http'
import { NoValue, Random } from '@routelock/sample'
import { InputError, messageOf } from '../io/input-error.ts'
import { groupBy } from '../polyfills/group-by.ts'
import type { Cursor } from '../read-openapi/cursor.ts'
import { type Change, NOT_CALLED, type Report, VERDICTS } from '../report/report.ts'
import { digest } from '../text/digest.ts'
import { correctionFor } from './correction.ts'
import type { Examples, Named } from './examples.ts'
import { type Mismatch, probe } from './probe.ts'
import type { Sent, Target } from './target.ts'

export interface VerifySettings {
  target: Target
  /** The OpenAPI file that the routes come from, if they do. */
  document: Cursor | undefined
  examples: Examples
  methods: string[]
  requests: number
  concurrency: number
  /** In milliseconds: for one request, and for the whole run. */
  timeout: number
  maxTime: number
  seed: string
  requireSuccess: boolean
  progress(done: number, total: number, line: string): void
}

/** `fetch` gives a port that it refuses no code, and only this message. */
const isConnectionFailure = (cause: unknown) =>
  /^E[A-Z_]+$|CERT/.test(Object(cause).code ?? '') || Object(cause).message === 'bad port'

interface Result {
  route: string
  changes: Change[]
  /** The locations of the changes that are likely habits of the whole server. */
  general: Set<string>
  /** Whether no request got as far as the server. */
  isUnreachable: boolean
  /** Why no success was seen, if none was. */
  reason: string | undefined
}

const isHarmful = ({ verdict }: Pick<Change, 'verdict'>) => verdict !== 'safe'

const labelOf = ({ route, prepared }: Named) => `${route.method} ${prepared.template.text}`

async function requestFor(named: Named, index: number, { target, examples, seed }: VerifySettings): Promise<Sent> {
  const input = await examples.inputFor(named, new Random(`${seed} ${labelOf(named)} ${index}`), index === 0)
  const { path, query: search, headers, body: payload } = await wireOf(named.route).writeRequest(input, {})
  return {
    method: named.route.method,
    url: target.urlFor(path, search),
    headers: {
      ...(headers as Sent['headers']),
      ...target.headers,
      ...payload?.headers,
    },
    body: payload && new Blob([payload.content as BlobPart]),
  }
}

async function verifyRoute(named: Named, settings: VerifySettings, overall: AbortSignal): Promise<Result> {
  const { target } = settings
  const route = labelOf(named)
  const changes = new Map<string, Change>()
  const general = new Set<string>()
  const statuses = new Set<number>()
  const asked = new Set<string>()
  let trouble: string | undefined
  let succeeded = false
  let cannotConnect = false
  const record = ({ verdict, part, message, seen, isGeneral }: Mismatch, curl?: string) => {
    const action = seen && settings.document && correctionFor(settings.document, route, seen)
    const overlay = target.scrub(JSON.stringify(action ?? '')) === JSON.stringify(action) && action
    const location = target.scrub(`${route} ${part}`.trim())
    const text = target.scrub(message).slice(0, 300)
    if (isGeneral) general.add(location)
    if (!changes.has(location))
      changes.set(location, {
        id: digest(location, 10),
        verdict,
        message: `${text}.`,
        routes: [route],
        location,
        ...(curl && { curl }),
        ...(overlay && { overlay }),
      })
  }

  for (let index = 0; index < settings.requests && !overall.aborted; index++) {
    const sent = await requestFor(named, index, settings).catch((error) => {
      if (!(error instanceof NoValue) && !issuesOf(error)) throw error
      trouble = `no valid ${error instanceof NoValue ? error.path.join('.') : 'request'} could be made; give one with --example`
    })
    const curl = sent && target.scrub(await target.curl(sent))
    if (!sent || !curl || asked.has(curl)) continue
    asked.add(curl)
    try {
      const { status, mismatches, body } = await probe(
        named.prepared,
        sent,
        AbortSignal.any([overall, AbortSignal.timeout(settings.timeout)]),
      )
      statuses.add(status)
      for (const mismatch of mismatches) record(mismatch, curl)
      if (status >= 400) continue
      succeeded ||= !mismatches.some(isHarmful)
      settings.examples.learn(named.prepared.template.text, body)
    } catch (error) {
      const { name, cause } = error as Error
      trouble = target.scrub(
        name === 'TimeoutError' ? 'no whole answer came in time' : (Object(cause).code ?? messageOf(cause ?? error)),
      )
      cannotConnect = name !== 'TimeoutError' && isConnectionFailure(cause)
      record({ verdict: 'review', part: '', message: `The request failed: ${trouble}` }, curl)
      break
    }
  }
  if (!asked.size && overall.aborted) {
    trouble = 'the run reached --max-time first'
    record({ verdict: 'review', part: '', message: 'It was not called, because the run reached --max-time' })
  }
  const hasMismatch = [...changes.values()].some(isHarmful)
  const reason = succeeded
    ? undefined
    : statuses.size
      ? `it answered ${[...statuses].join(' and ')}${hasMismatch ? ', against the contract' : ''}`
      : trouble
  if (reason && settings.requireSuccess && !hasMismatch)
    record({ verdict: 'review', part: '', message: `It was never seen to succeed: ${reason}` }, [...asked][0])
  return { route, changes: [...changes.values()], general, isUnreachable: cannotConnect && !statuses.size, reason }
}

/** A habit of the server is one change, at its first location. */
function changesIn(results: Result[]): Change[] {
  const general = new Set(results.flatMap((result) => [...result.general]))
  const all = results.flatMap(({ changes }) => changes).sort((a, b) => (a.location < b.location ? -1 : 1))
  const groups = groupBy(all, (change) => (general.has(change.location) ? change.message : change))
  return Array.from(groups.values(), (alike) => ({
    ...(alike[0] as Change),
    routes: [...new Set(alike.flatMap(({ routes }) => routes))],
    ...(alike.length > 1 && { locations: alike.map(({ location }) => location) }),
  }))
}

/** Calls each route, and reports where the answers depart from the contracts. */
export async function verifyRoutes(routes: Named[], settings: VerifySettings): Promise<Report> {
  const chosen = routes.filter(({ route }) => settings.methods.includes(route.method))
  if (!chosen.length)
    throw new InputError(`No route has the method ${settings.methods.join(' or ')}. Name others with --methods.`)
  const overall = AbortSignal.timeout(settings.maxTime)
  const results: Result[] = []
  // Lists go before the routes for their members, whose ids they supply. Deletions go last.
  const stageOf = ({ route, prepared }: Named) => (route.method === 'DELETE' ? 1000 : prepared.template.parts.length)
  for (const [, stage] of [...groupBy(chosen, stageOf)].sort(([a], [b]) => a - b)) {
    const work = async () => {
      for (let next = stage.shift(); next; next = stage.shift()) {
        const result = await verifyRoute(next, settings, overall)
        results.push(result)
        settings.progress(
          results.length,
          chosen.length,
          `${result.route}: ${result.changes.some(isHarmful) ? 'departs' : (result.reason ?? 'ok')}`,
        )
      }
    }
    await Promise.all(Array.from({ length: Math.min(settings.concurrency, stage.length) }, work))
  }
  if (results.every(({ isUnreachable }) => isUnreachable))
    throw new InputError(`${settings.target.base.origin} cannot be reached: ${results[0]?.reason}`)

  const skipped = routes
    .filter((named) => !chosen.includes(named))
    .map((named) => ({ route: labelOf(named), reason: NOT_CALLED }))
  const unverified = results
    .flatMap(({ route, reason }) => (reason ? { route, reason } : []))
    .sort((a, b) => (a.route < b.route ? -1 : 1))
  return {
    changes: changesIn(results).sort(
      (a, b) => VERDICTS.indexOf(a.verdict) - VERDICTS.indexOf(b.verdict) || (a.location < b.location ? -1 : 1),
    ),
    listsAll: true,
    whenEmpty: `No departures. ${results.length - unverified.length} of ${routes.length} routes were seen to succeed.`,
    unverified: [...unverified, ...skipped],
  }
}
