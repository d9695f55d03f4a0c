// How single values and lists are written as text, and read from it.
import { isContainer } from '../../plain-data.ts'
import type { Step } from '../../zod/node.ts'
import { isOnWire, isText, type Mode, unwritable } from '../rule.ts'
import { writesNothing } from './empty.ts'

const BIGINT_PATTERN = /^-?\d+$/
const NUMBER_PATTERN = /^-?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i

export const writeScalar = (value: unknown): string => (value instanceof Date ? value.toISOString() : `${value}`)

export function readBoolean(text: string, { exact }: Mode): boolean | undefined {
  const word = exact ? text : text.toLowerCase()
  if (word === 'true' || (word === '1' && !exact)) return true
  if (word === 'false' || (word === '0' && !exact)) return false
}

export const readNumber = (text: string): number | undefined => (NUMBER_PATTERN.test(text) ? Number(text) : undefined)

export const readBigint = (text: string): bigint | undefined => (BIGINT_PATTERN.test(text) ? BigInt(text) : undefined)

/** Whether a sender's value for a coerced field means what it would in a URL. Coercion would make 0 of `''`. */
export const readsAsText = (value: unknown, isBoolean: boolean): boolean =>
  value == null || (typeof value === 'string' && (isBoolean || !value.trim()))

/** The wire form of one listed value. */
export function writeListed(value: unknown, mode: Mode): unknown {
  const isSpelled = isText(mode) ? value != null : isOnWire(mode) && typeof value === 'bigint'
  return isSpelled ? String(value) : value
}

/** Makes a function that finds the value that a wire form stands for. Of two that are written alike, it is the first. */
export function listedReader(values: unknown[], mode: Mode): (wire: unknown) => unknown {
  const byWire = new Map([...values].reverse().map((value) => [writeListed(value, mode), value]))
  return (wire) => {
    if (byWire.has(wire)) return byWire.get(wire)
    const flag = isText(mode) && typeof wire === 'string' ? readBoolean(wire, mode) : undefined
    return flag !== undefined && values.includes(flag) ? flag : wire
  }
}

const fitsBetweenCommas = (item: unknown) => typeof item === 'string' && !/^$|,|^\s|\s$/.test(item)

export const writeList =
  (commas: boolean): Step =>
  (items: unknown[], payload) => {
    const lost = items.findIndex((item) => writesNothing(item) || (commas && !fitsBetweenCommas(item)))
    if (lost >= 0) return unwritable(payload, undefined, [lost]).value
    // Items with parts of their own need their index: `sort[0][by]`.
    if (items.some(isContainer)) return { ...items }
    if (items.length === 1) return items[0]
    return commas && items.length ? items.join() : items
  }

const isIndexed = (value: unknown): value is object =>
  isContainer(value) && Object.keys(value).every((key, index) => key === `${index}`)

function splitAtCommas(item: unknown): unknown {
  if (typeof item !== 'string') return item
  return item
    .split(',')
    .map((part) => part.trim())
    .filter(Boolean)
}

export const readList =
  (commas: boolean): Step =>
  (value) => {
    if (value == null) return value
    const items = isIndexed(value) ? Object.values(value) : [value]
    return commas ? items.flatMap(splitAtCommas) : items
  }
