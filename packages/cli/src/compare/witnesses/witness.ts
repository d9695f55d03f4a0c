import { isDeepStrictEqual } from 'node:util'
import type { Json } from '@routelock/openapi/internal-json-schema'
import { generate, NoValue, Random } from '@routelock/sample'
import type { Linked } from '../../read-openapi/linked.ts'
import type { Medium } from '../../value-sets/views.ts'
import { codeInputChanged } from '../changes/meanings.ts'
import type { ValueComparison } from '../schemas/compare-values.ts'
import type { Occurrence } from '../schemas/difference.ts'
import type { Live } from './code-judge.ts'
import type { DocumentJudge } from './document-judge.ts'
import { type Keys, replaceAt, valueAt } from './keys.ts'
import { stripped } from './stripping.ts'

export interface Side {
  schema: Linked
  live: Live | undefined
}

export interface WitnessSearch {
  sender: Side
  receiver: Side
  medium: Medium
  comparison: ValueComparison
  judge: DocumentJudge
  /** Constants from the code on both sides. */
  clues: (string | number)[]
}

export interface Witness {
  value: Json
  /** The way to the part of the value that matters. */
  keys: Keys
}

const LOCAL_TRIES = 400
const SURROUNDING_TRIES = 60
/** A constant in the code may be taken for the length of lists inside lists, so values are counted too. */
const MOST_VALUES = { inOneTry: 10_000, inAll: 200_000 }

/** It needs zod, which a comparison of two documents does without. */
const codeJudge = () => import('./code-judge.ts')

/** Puts a value to both sides: to their code where that is at hand, and else to their documents. */
class Verifier {
  private readonly search: WitnessSearch

  constructor(search: WitnessSearch) {
    this.search = search
  }

  async isSendable(value: unknown): Promise<boolean> {
    const { sender, judge } = this.search
    if (!sender.live) return judge.surelyAccepts(sender.schema, value)
    return !!(await (await codeJudge()).send(sender.live, value as Json))
  }

  async isRejected(value: unknown, keys: Keys): Promise<boolean> {
    const { receiver, judge, medium } = this.search
    if (!receiver.live) return judge.surelyRejects(receiver.schema, value, medium !== 'json')
    const { wireOf, rejectsAt } = await codeJudge()
    const wire = wireOf(receiver.live, value)
    return !!wire && rejectsAt(receiver.live, wire, keys)
  }

  /** The witness as it really travels, if that is sent and rejected. A sender may strip or rewrite what it is given. */
  async confirm(value: unknown, keys: Keys): Promise<Witness | undefined> {
    const { sender, receiver, medium } = this.search
    if (!(await this.isRejected(value, keys))) return
    if (!sender.live) return (await this.isSendable(value)) ? { value: value as Json, keys } : undefined
    const { send, rejectsAt } = await codeJudge()
    const wire = await send(sender.live, value as Json)
    if (!wire) return
    if (medium === 'json') {
      const sent = typeof wire.text === 'string' ? JSON.parse(wire.text) : undefined
      const stands =
        sent !== undefined &&
        (isDeepStrictEqual(sent, value) || (valueAt(sent, keys) !== undefined && (await this.isRejected(sent, keys))))
      return stands ? { value: sent, keys } : undefined
    }
    const isSamePlace = receiver.live?.place === sender.live.place
    return !receiver.live || !isSamePlace || (await rejectsAt(receiver.live, wire, keys))
      ? { value: value as Json, keys }
      : undefined
  }
}

/** Two items that differ only in what the receiver strips. */
function withTwins(list: unknown, receiver: Linked | undefined): unknown {
  if (!Array.isArray(list) || list.length < 2 || !receiver) return
  const [twin] = stripped([list[0]], receiver, [list[1]]) as unknown[]
  return list.with(1, twin)
}

/** A value that one side may send and the other rejects because of this change. Both have been asked. */
export async function findWitness(occurrence: Occurrence, search: WitnessSearch): Promise<Witness | undefined> {
  const { sender, receiver, comparison, clues } = search
  const verifier = new Verifier(search)
  const solved = occurrence.rejected && comparison.valueWith(occurrence, occurrence.rejected)
  const proof = solved && (await verifier.confirm(solved.value, solved.keys))
  if (proof) return proof

  // The solver cannot see into code. So other values are tried, both at the change and around it.
  const frame = solved ?? comparison.valueWith(occurrence, occurrence.local)
  if (!frame) return
  const { keys } = frame
  const random = new Random(occurrence.path)
  let left = MOST_VALUES.inAll
  async function make(schema: Linked, unusual: boolean): Promise<unknown> {
    const granted = Math.min(left, MOST_VALUES.inOneTry)
    const allowance = { left: granted }
    try {
      return await generate(schema, { random, unusual, clues, allowance, resolve: (target) => target })
    } catch (error) {
      if (!(error instanceof NoValue)) throw error
    } finally {
      left -= granted - allowance.left
    }
  }
  const found: Witness[] = []
  const attempt = async (around: unknown, local: unknown) => {
    const confirmed = local !== undefined && (await verifier.confirm(replaceAt(around, keys, local), keys))
    if (confirmed) found.push(confirmed)
  }

  // Without code, the solver has seen all that there is to see, and chance adds little.
  const effort = comparison.space.exact ? 1 : 0.05
  let around: unknown = frame.value
  for (
    let tries = 0;
    tries < SURROUNDING_TRIES * effort && !found.length && !(await verifier.isSendable(around));
    tries++
  ) {
    const other = await make(sender.schema, tries % 2 > 0)
    if (valueAt(other, keys) === undefined || !(await verifier.isSendable(other))) continue
    around = other
    if (solved) await attempt(around, valueAt(solved.value, keys))
  }
  const { schema } = occurrence.local.origin
  // The document's judge cannot say where a value fails. If all of them do, the cause may be another change.
  if (!receiver.live && keys.length && !found.length && (await verifier.isRejected(around, keys))) return
  for (let tries = 0; schema && tries < LOCAL_TRIES * effort && found.length < 8; tries++) {
    const local = await make(schema, tries % 8 > 0)
    await attempt(around, local)
    if (occurrence.kind === codeInputChanged.kind)
      await attempt(around, withTwins(local, occurrence.localReceiver.origin.schema))
  }
  return found.sort((a, b) => JSON.stringify(a.value).length - JSON.stringify(b.value).length)[0]
}
