// Verdicts on marks against what really happens: the client of each earlier step calls the new service, in memory.
import { inspect, isDeepStrictEqual } from 'node:util'
import { send } from '@routelock/client'
import { defineVersion, extensible } from '@routelock/contracts'
import { collectContracts } from '@routelock/openapi/internal'
import { implement } from '@routelock/server-adapter'
import { toFetch } from '@routelock/server-adapter/fetch'
import { expect, test } from 'vitest'
import wretch from 'wretch'
import * as z from 'zod'
import { diceFor } from '../../../../test/support/histories.ts'
import * as marked from '../../../../test/support/marked-contracts.ts'
import { floor, runs } from '../../../../test/support/runs.ts'
import { findingsOf } from '../../src/compare/finding.ts'
import { describeContracts } from '../../src/load-contracts/describe-module.ts'
import { formatSnapshot } from '../../src/snapshot/layout.ts'
import { changesSince, records, snapshotIn } from '../../src/snapshot/snapshot.ts'

const RUNS = runs({ full: 200, seed: 37 })
const CALLS = 6
const quiet = { onError() {}, onWarning() {} }
const seeds = Array.from({ length: RUNS.numRuns }, (_, index) => RUNS.seed * 100_003 + index)

const tell = ({ fields: _, objects: __, marks: ___, ...plan }, more) =>
  inspect({ ...more, ...plan }, { depth: 9, breakLength: Infinity, compact: true })

/** The commands load a module with a bundler, which would take most of the time here. A mistake in a definition gives nothing. */
function described(build) {
  try {
    const module = build()
    return { module, describe: describeContracts({ ...collectContracts(module), sourceOf() {} }, 'contracts') }
  } catch (error) {
    if (!/^Route |Invalid discriminated|cannot be used on object/.test(error.message)) throw error
  }
}

/** The changes from the file that `snapshot` writes. */
function check(before, after) {
  const text = formatSnapshot({ document: before.describe().document, accepted: [], names: new Map(), formerly: {} })
  const snapshot = () => snapshotIn(Buffer.from(text), 'routelock.json')
  expect(records(snapshot(), before.describe)).toBe(true)
  return changesSince(snapshot(), [], after.describe)
}

/** Gives a way to call a module's service, which says what the handler got and what the client read. */
function serving(plan, module) {
  const { versions: _, ...routes } = module
  let outcome
  const handlerFor = (route) => (input) => {
    outcome.got = input[marked.partOf(plan)]
    const { value } = outcome
    const reply = plan.place === 'headers' ? { headers: value } : { body: plan.place === 'stream' ? [value] : value }
    return { status: Number(Object.keys(route.responses)[0]), ...(/response/.test(plan.directions) && reply) }
  }
  const handlers = Object.fromEntries(Object.entries(routes).map(([name, route]) => [name, handlerFor(route)]))
  const http = wretch('http://local').fetchPolyfill(toFetch(implement(module, handlers, quiet)))
  return async (route, request, value) => {
    outcome = { value }
    const result = await send(
      http,
      route,
      /request/.test(plan.directions) ? { [marked.partOf(plan)]: request } : {},
      quiet,
    )
    if (typeof result.status !== 'number') return
    const isStream = plan.place === 'stream' && result.body
    const [read] = isStream
      ? await Array.fromAsync(result.body).catch(() => [])
      : [plan.place === 'headers' ? result.headers : result.body]
    return isStream && !read ? undefined : { got: outcome.got, read }
  }
}

/** Each call that worked must still work, and mean the same. It gives the number of such calls. */
async function expectOldClientsToWork(plan, before, after, edit) {
  const { type, shipped, next } = plan
  const [old, current] = [serving(plan, before.module), serving(plan, after.module)]
  const dice = diceFor(plan.seed)
  const counts = (field) => marked.isKept(field, shipped, next)
  let calls = 0
  for (let step = 0; step <= shipped; step++) {
    const release = described(() => marked.moduleAt(plan, step))
    const client = release?.module.main
    for (let count = 0; client && count < CALLS; count++) {
      const meaning = marked.anyMeaning(dice, type)
      const at = (own) => marked.write(type, meaning, own)
      const was = await old(client, at(step), at(shipped))
      if (!was) continue
      const now = await current(client, at(step), at(next))
      // A handler may not send what today's contract refuses.
      const reply = { ...plan, directions: 'response' }
      const newest = !now && /response/.test(plan.directions) && described(() => marked.moduleAt(reply, next, edit))
      const isRefused = newest && !(await serving(reply, newest.module)(newest.module.main, undefined, at(next)))
      if (isRefused) continue
      const meant = ({ got, read }, own) =>
        [got, read].map((value, index) => marked.read(type, value, index ? step : own, meaning, counts))
      const [actual, expected] = [now && meant(now, next), meant(was, shipped)]
      if (!isDeepStrictEqual(actual, expected)) {
        // The deployed release was blocked for this client, so someone has accepted that it breaks.
        if (step < shipped && (await check(release, before)).some(blocks)) break
        expect(actual, tell(plan, { step, sent: at(step), was, now, edit })).toEqual(expected)
      }
      calls++
    }
  }
  return calls
}

/** The handler never sees a removed field of a request, which is all that this verdict asks to be sure of. */
const blocks = (change) =>
  change.verdict !== 'safe' && !(change.kind === 'field-dropped-for-older' && findingsOf(change).every(isExcused))
const isExcused = ({ verdict, kind }) => verdict === 'safe' || kind.name === 'field-dropped-for-older'

test('no safe verdict on marks is refuted by an old client', async () => {
  const counts = { safe: 0, blocked: 0, mistakes: 0, calls: 0 }
  const refuted = []
  for (const seed of seeds) {
    const plan = marked.anyPlan(seed)
    const edit = marked.anyEdit(plan)
    const [before, after] = [
      described(() => marked.moduleAt(plan, plan.shipped)),
      described(() => marked.moduleAt(plan, plan.next, edit)),
    ]
    const outcome = before && after ? ((await check(before, after)).some(blocks) ? 'blocked' : 'safe') : 'mistakes'
    counts[outcome]++
    if (outcome === 'safe')
      counts.calls += await expectOldClientsToWork(plan, before, after, edit).catch(
        (error) => refuted.push(error.message) && 0,
      )
  }
  process.stdout.write(
    `\nOracle of versions, seed ${RUNS.seed}: ${JSON.stringify({ ...counts, refuted: refuted.length })}\n`,
  )
  expect(refuted).toEqual([])
  expect(Math.min(counts.safe, counts.blocked)).toBeGreaterThan(floor(RUNS.numRuns * 0.3))
  expect(counts.calls).toBeGreaterThan(floor(counts.safe * 7))
}, 3_600_000)

/** The schema that a suggested line makes, once its gaps are filled. */
function applied(fix, schema, gaps) {
  const line = fix.replace(/^\w+: /, '')
  if (/<[a-z]/.test(line)) expect(() => new Function(`return ${line.replace('…', 'schema')}`)).toThrow(SyntaxError)
  const filled = line
    .replace('…', 'schema')
    .replace(/<value[^>]*>/, 'gaps.value')
    .replace(/<the schema[^>]*>/, 'gaps.was')
    .replace(/(\w+): <function>/g, '$1: gaps.$1')
  const version = defineVersion('2027-01-01')
  return new Function('z', 'extensible', 'version', 'schema', 'gaps', `return ${filled}`)(
    z,
    extensible,
    version,
    schema,
    gaps,
  )
}

test('a suggested line lets its break ship, and the old client works', async () => {
  const counts = { fixed: 0, doubted: 0, calls: 0 }
  for (const seed of seeds) {
    const plan = marked.anyPlan(seed, { shipped: 0, marks: 1 })
    const before = described(() => marked.moduleAt(plan, 0))
    const broken = described(() => marked.moduleAt(plan, 1, { line: (_, schema) => schema }))
    const [mark, other] = plan.marks
    const blocking = before && broken && !other ? (await check(before, broken)).filter(blocks) : []
    const fix = blocking.length === 1 && blocking[0].fix
    // The functions that fill the gaps know nothing of a field's refinement, so the check rightly finds that they fail.
    if (mark.kind === 'changed' && plan.fields[mark.field].wrapper === 'refined') continue
    // In a union or an intersection, a break may be told as one of the whole.
    if (!fix || !new RegExp(`^\\w+: version.${mark.kind}`).test(fix)) continue
    const edit = { line: (field, schema) => applied(fix, schema, marked.gapsOf(field)) }
    const after = described(() => marked.moduleAt(plan, 1, edit))
    const told = tell(plan, { fix })
    expect(after, told).toBeDefined()
    const left = (await check(before, after)).filter(blocks)
    // What surrounds a mark may still call for a look.
    expect(
      left.filter(
        (change) => !findingsOf(change).every((own) => isExcused(own) || own.kind.name === 'mark-under-code'),
      ),
      told,
    ).toEqual([])
    counts[left.length ? 'doubted' : 'fixed']++
    if (!left.length) counts.calls += await expectOldClientsToWork(plan, before, after, edit)
  }
  process.stdout.write(`\nFixes, seed ${RUNS.seed}: ${JSON.stringify(counts)}\n`)
  expect(counts.fixed).toBeGreaterThan(floor(RUNS.numRuns * 0.3))
}, 3_600_000)
