// What stands for a member that one side's version of an enum or a union lacks.

import { andThen } from '../../maybe-promise.ts'
import { isContainer, isPlainObject } from '../../plain-data.ts'
import { defOf, type Node, type Parser, type Step, tagsOf } from '../../zod/node.ts'
import { refuse, runOn } from '../../zod/run.ts'
import { listedIn } from '../../zod/structure.ts'
import { isOnWire, isText, type Mode } from '../rule.ts'
import { listedReader, writeListed } from '../text/spelling.ts'

/** Gives what stands for a value, if that is an unknown member. */
export type Recognise = (value: unknown) => unknown

/** Under this key, a mock puts what it wants sent in place of a member. No data from outside can have it. */
export const AS_UNKNOWN: unique symbol = Symbol.for('routelock.unknown')

const NUMERAL = /^-?\d+(\.\d+)?$/

export const canBeUnknown = (value: unknown): boolean => typeof value === 'string' || Number.isFinite(value)

export const isUnknownValue = (value: unknown): value is { unknown: string | number } =>
  isPlainObject(value) && canBeUnknown(value.unknown) && Object.keys(value).length === 1

export function countUnknown(value: unknown): number {
  if (isUnknownValue(value)) return 1
  const members = value instanceof Map || value instanceof Set ? [...value] : isContainer(value) && Object.values(value)
  return members ? members.reduce((sum: number, member) => sum + countUnknown(member), 0) : 0
}

/** Recognises a wire value that is of the type of the known ones, and not among them. */
function unknownValueReader(known: unknown[], mode: Mode): Recognise {
  const read = listedReader(known, mode)
  const types = new Set(known.map((tag) => typeof tag))
  return (wire) => {
    if (known.includes(read(wire)) || (wire === '' && isText(mode))) return
    const isNumeral = isText(mode) && !types.has('string') && typeof wire === 'string' && NUMERAL.test(wire)
    const tag = isNumeral ? Number(wire) : wire
    return canBeUnknown(tag) && types.has(typeof tag) ? { unknown: tag } : undefined
  }
}

/** What an enum or a tagged union has. A member that is a tagged union itself is `inside`, under its tags. */
export interface Growth {
  known: unknown[]
  key?: string
  inside?: [tags: unknown[], growth: Growth][]
}

export function growthOf(closed: Node, isOpen?: boolean): Growth {
  const { discriminator: key, options = [] } = defOf(closed)
  if (key === undefined) return { known: listedIn(closed) }
  const unions = options.filter((option) => isOpen && defOf(option).discriminator)
  const known = options.flatMap((option) => tagsOf(option, key))
  return { known, key, inside: unions.map((union) => [tagsOf(union, key), growthOf(union, isOpen)]) }
}

/** A known tag always goes to its member, so a known member with wrong fields is invalid, and not unknown. */
export function unknownReader({ known, key, inside = [] }: Growth, mode: Mode): Recognise {
  const readTag = unknownValueReader(known, mode)
  if (key === undefined) return readTag
  const readKnown = listedReader(known, mode)
  const inner = inside.map(([tags, growth]) => [tags, unknownReader(growth, mode)] as const)
  return (wire) => {
    if (!isPlainObject(wire)) return
    const own = readKnown(wire[key])
    // What a union inside lacks is unknown to the whole.
    const tag = inner.some(([tags, read]) => tags.includes(own) && read(wire)) ? { unknown: own } : readTag(wire[key])
    return tag && { [key]: tag, unknown: { ...wire } }
  }
}

/** Parses with `known`, unless the value is recognised. The members of a recursive union are looked at only then. */
export function takingUnknown(known: Node, recogniser: () => Recognise): Parser {
  let recognise: Recognise | undefined
  return (payload, run) => {
    recognise ??= recogniser()
    const value = recognise(payload.value)
    return value === undefined ? runOn(known, payload, run) : Object.assign(payload, { value })
  }
}

const spelled = (value: unknown, mode: Mode): unknown =>
  isContainer(value) && isText(mode)
    ? Object.assign(
        Array.isArray(value) ? [] : {},
        Object.fromEntries(Object.entries(value).map(([key, member]) => [key, spelled(member, mode)])),
      )
    : writeListed(value, mode)

/** A receiver makes an unknown member of a wire value, and a sender does the reverse. In memory, one stays as it is. */
export function recogniser(growth: Growth, mode: Mode): Recognise {
  const { key } = growth
  const read = mode.direction === 'receiving' ? unknownReader(growth, mode) : undefined
  if (read && isOnWire(mode)) return read
  return (value) => {
    const { unknown, [key ?? '']: tag, [AS_UNKNOWN]: mocked } = Object(value)
    if (mocked !== undefined) return spelled(mocked, mode)
    const isUnknown = key === undefined ? isUnknownValue(value) : isUnknownValue(tag) && isContainer(unknown)
    if (!isUnknown) return read?.(value)
    return isOnWire(mode) ? spelled(unknown, mode) : value
  }
}

/** A codec may hand an unknown member on, since its other side is checked. It may not make a known value of it. */
export function keepingUnknown(code: Step | undefined): Step {
  return (value, payload) =>
    andThen(code?.(value, payload), (result) => {
      if (countUnknown(result) < countUnknown(value))
        refuse(payload, 'The codec has no value for an unknown member', { code: 'unknown_member' })
      return result
    })
}
