// What stands for a member that one side's version of an enum or a union lacks.
import { isContainer, isPlainObject } from '../plain-data.ts'
import { defOf, type Node, type Parser, tagsOf } from '../zod/node.ts'
import { runOn } from '../zod/run.ts'
import { listedIn } from '../zod/structure.ts'
import { isText, type Mode } from './rule.ts'
import { listedReader } from './rules/listed.ts'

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
export function unknownValueReader(known: unknown[], mode: Mode): Recognise {
  const read = listedReader(known, mode)
  const types = new Set(known.map((tag) => typeof tag))
  return (wire) => {
    if (known.includes(read(wire)) || (wire === '' && isText(mode))) return
    const isNumeral = isText(mode) && !types.has('string') && typeof wire === 'string' && NUMERAL.test(wire)
    const tag = isNumeral ? Number(wire) : wire
    return canBeUnknown(tag) && types.has(typeof tag) ? { unknown: tag } : undefined
  }
}

/** A known tag always goes to its member, so a known member with wrong fields is invalid, and not unknown. */
export function unknownReader(closed: Node, mode: Mode): Recognise {
  const { discriminator: key, options = [] } = defOf(closed)
  if (key === undefined) return unknownValueReader(listedIn(closed), mode)
  const tags = options.map((option) => tagsOf(option, key))
  const readTag = unknownValueReader(tags.flat(), mode)
  const readKnown = listedReader(tags.flat(), mode)
  // Where a member is a union with a tag of its own, what that lacks is unknown to the whole.
  const inner = options.map((option) =>
    mode.open && defOf(option).discriminator ? unknownReader(option, mode) : undefined,
  )
  return (wire) => {
    if (!isPlainObject(wire)) return
    const known = readKnown(wire[key])
    const readInner = inner[tags.findIndex((own) => own.includes(known))]
    const tag = readInner?.(wire) ? { unknown: known } : readTag(wire[key])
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
