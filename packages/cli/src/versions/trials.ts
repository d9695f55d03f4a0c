// Runs the code of a mark as the server does, on values that its callers and handlers may have.
import {
  fromWire,
  isSame,
  type Node,
  type PathStep,
  readAsSent,
  type Site,
  schemaAt,
  TODAY,
  Translation,
  toWire,
  withRunningCode,
} from '@routelock/contracts/internal'
import { issuesOf } from '@routelock/contracts/internal-http'
import type { Json } from '@routelock/openapi/internal-json-schema'
import { declaredBranches, wordsFor } from '../compare/changes/describe-values.ts'
import { type Keys, replaceAt, valueAt } from '../compare/witnesses/keys.ts'
import { messageOf } from '../io/input-error.ts'
import { Fingerprints } from '../load-contracts/fingerprints.ts'
import { listOf, shorten } from '../text/prose.ts'
import { Space } from '../value-sets/space.ts'
import type { Example } from './dated-finding.ts'
import { describe, inputsOf, randomValues } from './inputs.ts'
import type { LivePlace } from './live-mark.ts'

export interface Failure {
  example: Example
  words: string
}

export interface Trial {
  /** How many values it was run on. */
  count: number
  /** Whether those were all that there are. */
  isComplete: boolean
  isOfFunction: boolean
  failure?: Failure
  /** An older caller would read back another value than it sent. */
  loss?: Failure
  /** A value of today's that does not survive being read and written back by an older caller, in words. */
  rounding?: string
}

type Outcome = { value: unknown } | { problem: string }

async function attempt(run: () => unknown): Promise<Outcome> {
  try {
    return { value: await run() }
  } catch (thrown) {
    const [issue] = issuesOf(thrown) ?? []
    return { problem: shorten(issue ? issue.message : `It throws: ${messageOf(thrown)}`, 200).replace(/\.$/, '') }
  }
}

const shown = (value: unknown) => shorten(JSON.stringify(value) ?? 'nothing', 60)

/** One schema between an older caller and the server. All values here are wire forms. */
class Translator {
  readonly older: Node
  readonly current: Node
  /** The older schema as its caller has it. */
  private readonly deployed: Node
  private readonly translation: Translation

  constructor(schema: Node, date: string, runsCodeAround: boolean) {
    this.older = schemaAt(schema, date)
    this.current = schemaAt(schema, TODAY)
    this.deployed = runsCodeAround ? withRunningCode(this.older) : this.older
    this.translation = new Translation(date)
  }

  /** What a sender puts on the wire for some JSON, if its own version takes that. */
  sent(json: unknown, isRequest: boolean): Promise<Outcome> {
    const schema = isRequest ? this.deployed : this.current
    return attempt(async () => {
      const wire = await toWire(schema, 'json', await readAsSent(schema, 'json', json))
      await fromWire(schema, 'json', wire)
      return wire
    })
  }

  received(wire: unknown, isRequest: boolean): Promise<Outcome> {
    if (isRequest) return attempt(() => this.translation.requestValidator(this.older, 'json', 'body', 1)(wire))
    return attempt(async () => fromWire(this.deployed, 'json', await this.downgrade(wire)))
  }

  upgrade(wire: unknown): unknown {
    return this.translation.wireUpgrader(this.older, 'json', 'body')?.(wire)
  }

  async downgrade(wire: unknown): Promise<unknown> {
    return this.translation.replyWriter(toWire)(this.older, 'json', await readAsSent(this.current, 'json', wire))
  }

  /** What comes back for a value that has gone to the other side, unless it is the same. */
  async changedBy(wire: unknown, isRequest: boolean): Promise<{ value: unknown } | undefined> {
    const schema = isRequest ? this.older : this.current
    const outcome = await attempt(async () => {
      const back = isRequest
        ? await this.downgrade(await this.upgrade(wire))
        : await this.upgrade(await this.downgrade(wire))
      const [meant, ...readings] = await Promise.all([
        fromWire(schema, 'json', wire),
        fromWire(schema, 'json', back),
        readAsSent(schema, 'json', back),
      ])
      return readings.some((reading) => isSame(reading, meant)) ? undefined : { value: back }
    })
    return 'value' in outcome ? (outcome.value as { value: unknown } | undefined) : undefined
  }
}

function keysIn(value: unknown, [step, ...rest]: PathStep[], isRequest: boolean): Keys | undefined {
  if (step === undefined) return []
  if (typeof value !== 'object' || !value) return
  const own = typeof step === 'object' ? step[isRequest ? 'older' : 'today'] : step
  const last = Array.isArray(value) ? value.length - 1 : Object.keys(value).at(-1)
  const key = typeof step === 'string' ? last : own
  const inner = key !== undefined && Object.hasOwn(value, key) && keysIn(Object(value)[key], rest, isRequest)
  return inner ? [key, ...inner] : undefined
}

/** Puts a value into a whole body or query, so that it can be sent. `mustFail` says to confirm that the whole fails too. */
async function exampleOf(local: unknown, { steps }: Site, place: LivePlace, mustFail: boolean): Promise<Example> {
  const { root, before, isRequest } = place
  const translator = new Translator(root, before, false)
  for await (const around of randomValues(isRequest ? translator.older : translator.current)) {
    const keys = keysIn(around, steps, isRequest)
    if (!keys) continue
    const isPartial = typeof local === 'object' && !!local && typeof (place.upgrade ?? place.downgrade) !== 'function'
    const member = isPartial ? valueAt(around, keys) : local
    const sent = await translator.sent(replaceAt(around, keys, member), isRequest)
    if (!('value' in sent) || sent.value === undefined) continue
    if (!mustFail || 'problem' in (await translator.received(sent.value, isRequest)))
      return { value: JSON.parse(JSON.stringify(sent.value)), keys, isWhole: true }
  }
  return { value: (local ?? null) as Json, keys: [], isWhole: false }
}

/** The constants in a function, around which it is likeliest to branch. */
function cluesIn(code: unknown): (string | number)[] {
  const fingerprints = new Fingerprints()
  fingerprints.write(code)
  return [...fingerprints.clues].filter((clue) => typeof clue === 'string' || Number.isFinite(clue))
}

async function run(site: Site, place: LivePlace, isOfSurroundings: boolean): Promise<Trial> {
  const { before, isRequest, kind, upgrade, downgrade } = place
  const code = isRequest ? upgrade : downgrade
  const translator = new Translator(site.schema, before, isOfSurroundings)
  const { values, isComplete } = await inputsOf(isRequest ? translator.older : translator.current, cluesIn(code))
  const trial: Trial = { count: 0, isComplete, isOfFunction: typeof code === 'function' }
  const goesBothWays = !isOfSurroundings && kind === 'changed' && !!upgrade && !!downgrade
  const isSkipped = !isOfSurroundings && place.absence === 'skipped'
  for (const json of values.filter((value) => !isSkipped || value !== undefined)) {
    const sent = await translator.sent(json, isRequest)
    if (!('value' in sent)) continue
    trial.count++
    const received = await translator.received(sent.value, isRequest)
    if ('problem' in received) {
      const words = `An older caller's ${isRequest ? 'request' : 'reply'} fails. ${received.problem}`
      return { ...trial, failure: { words, example: await exampleOf(sent.value, site, place, true) } }
    }
    const back = goesBothWays && !trial.loss && !trial.rounding && (await translator.changedBy(sent.value, isRequest))
    if (back && !isRequest) trial.rounding = `${shown(sent.value)} to ${shown(back.value)}`
    else if (back) {
      const words = `An older caller that sends ${shown(sent.value)} reads back ${shown(back.value)}`
      trial.loss = { words, example: await exampleOf(sent.value, site, place, false) }
    }
  }
  return trial
}

/** Many routes share a schema. A trial that found nothing holds for each, and one that did has its route's example. */
const passed = new WeakMap<Node, Map<string, Trial>>()

export async function trySite(site: Site, place: LivePlace, isOfSurroundings: boolean): Promise<Trial> {
  const known = passed.get(site.schema) ?? new Map<string, Trial>()
  const key = `${place.before} ${place.isRequest} ${isOfSurroundings || place.kind} ${place.absence}`
  const trial = known.get(key) ?? (await run(site, place, isOfSurroundings))
  if (!trial.failure && !trial.loss) passed.set(site.schema, known.set(key, trial))
  return trial
}

export const tryMark = (place: LivePlace): Promise<Trial> => trySite(place.site as Site, place, false)

/** Whether the older schema of a mark makes a value of an absent one. */
export async function fillsAbsence({ site, before }: LivePlace): Promise<boolean> {
  const read = await attempt(() => fromWire(schemaAt((site as Site).schema, before), 'json', undefined))
  return 'value' in read && read.value !== undefined
}

/** What a `changed` schema was and is, if words can tell the two apart. */
export function formsInWords({ site, before }: LivePlace): [was: string, now: string] | undefined {
  const space = new Space('response', true)
  const [was = '', now = ''] = [before, TODAY].map((date) =>
    listOf(declaredBranches(space.termOf(describe(schemaAt((site as Site).schema, date)))).map(wordsFor), 'or'),
  )
  return was === now ? undefined : [was, now]
}
