import { generate, type Json, NoValue, Random } from '@routelock/sample'
import type { Linked } from '../read-openapi/linked.ts'
import { type Live, maySend, rejectsAt } from './code-judge.ts'
import type { Occurrence, ValueComparison } from './compare-values.ts'
import type { DocumentJudge } from './document-judge.ts'

export interface Side {
  schema: Linked
  live: Live | undefined
}

export interface Hearing {
  sender: Side
  receiver: Side
  isText: boolean
  comparison: ValueComparison
  judge: DocumentJudge
  /** Constants from the code on both sides. */
  clues: (string | number)[]
}

type Keys = (string | number)[]

export interface Witness {
  value: Json
  /** The way to the part of the value that matters. */
  keys: Keys
}

const LOCAL_TRIES = 400
const SURROUNDING_TRIES = 60

function valueAt(value: unknown, keys: Keys): unknown {
  return keys.reduce((inner, key) => (inner as Record<string, unknown> | undefined)?.[key], value)
}

function replaceAt(value: unknown, [key, ...rest]: Keys, replacement: unknown): unknown {
  if (key === undefined) return replacement
  const member = replaceAt(valueAt(value, [key]), rest, replacement)
  return Array.isArray(value) ? Object.assign([...value], { [key]: member }) : { ...(value as object), [key]: member }
}

/** A value that one side may send and the other rejects because of this change. Both have been asked. */
export async function findWitness(occurrence: Occurrence, hearing: Hearing): Promise<Witness | undefined> {
  const { sender, receiver, comparison, judge, clues } = hearing
  const isSendable = async (value: unknown) =>
    sender.live ? maySend(sender.live, value) : judge.surelyAccepts(sender.schema, value)
  const isRejected = async (value: unknown, keys: Keys) =>
    receiver.live ? rejectsAt(receiver.live, value, keys) : judge.surelyRejects(receiver.schema, value, hearing.isText)

  const solved = occurrence.rejected && comparison.valueWith(occurrence, occurrence.rejected)
  if (solved && (await isSendable(solved.value)) && (await isRejected(solved.value, solved.keys))) return solved

  // The solver cannot see into code. So other values are tried, both at the change and around it.
  const frame = solved ?? comparison.valueWith(occurrence, occurrence.local)
  if (!frame) return
  const { keys } = frame
  const random = new Random(occurrence.path)
  const make = (schema: Linked, unusual: boolean) =>
    generate(schema, { random, unusual, clues, resolve: (target) => target }).catch((error) => {
      if (!(error instanceof NoValue)) throw error
    })
  const found: unknown[] = []
  const attempt = async (around: unknown, local: unknown) => {
    const value = replaceAt(around, keys, local)
    if (local !== undefined && (await isRejected(value, keys)) && (await isSendable(value))) found.push(value)
  }

  let around: unknown = frame.value
  for (let tries = 0; tries < SURROUNDING_TRIES && !found.length && !(await isSendable(around)); tries++) {
    const other = await make(sender.schema, tries % 2 > 0)
    if (valueAt(other, keys) === undefined || !(await isSendable(other))) continue
    around = other
    if (solved) await attempt(around, valueAt(solved.value, keys))
  }
  const { schema } = occurrence.local.origin
  // The document's judge cannot say where a value fails. If all of them do, the cause may be another change.
  if (!receiver.live && keys.length && !found.length && (await isRejected(around, keys))) return
  for (let tries = 0; schema && tries < LOCAL_TRIES && found.length < 8; tries++)
    await attempt(around, await make(schema, tries % 8 > 0))
  const [smallest] = found.sort((a, b) => JSON.stringify(a).length - JSON.stringify(b).length)
  return found.length ? { value: smallest as Json, keys } : undefined
}
