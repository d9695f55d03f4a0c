import type { ParsePayload } from 'zod/v4/core'
import { inside, isContainer, type Node, refuse, type Step } from './node.ts'

// Text has no spelling for `null`, `[]` or `{}`, and one item looks like a plain value. These steps
// fill the gaps when reading, and refuse to write a value that would come back as another.

const writesNothing = (value: unknown): boolean =>
  value == null || (isContainer(value) && Object.values(value).every(writesNothing))

/** What a required field reads as when it is absent. */
export function blank(node: Node): unknown {
  const { def, values } = node._zod
  const inner = inside(node)
  if (def.type === 'nullable' || values?.has(null)) return null
  if (inner) return blank(inner)
  if (def.element || def.items) return []
  // Never `{}` for a union: a recursive one would be filled in without end.
  if (def.options) return def.options.map(blank).find((value) => value === null || Array.isArray(value))
  return def.shape || def.keyType || def.left ? {} : undefined
}

function readsBack(field: Node, value: unknown): boolean {
  const { optin } = field._zod
  const json = JSON.stringify(value)
  if (optin === 'optional') return true
  if (!optin) return JSON.stringify(blank(field))?.[0] === json[0]
  const fallback = (field._zod.run({ value: undefined, issues: [] }, {}) as ParsePayload).value
  return writesNothing(fallback) && JSON.stringify(fallback) === json
}

const LOST = 'This value cannot be written here without changing it'

export const writeObject =
  (shape: Record<string, Node> = {}): Step =>
  (object, payload) => {
    for (const [key, value] of Object.entries(object)) {
      const field = Object.hasOwn(shape, key) && shape[key]
      const empty = writesNothing(value)
      if (value !== undefined && (field ? empty && !readsBack(field, value) : empty || /^$|[[\]]/.test(key)))
        refuse(payload, LOST, [key])
    }
    return object
  }

export const readObject =
  (shape: Record<string, Node>): Step =>
  (object) => {
    if (!isContainer(object) || Array.isArray(object)) return object
    const filled = Object.assign(Object.create(null), object)
    for (const [key, field] of Object.entries(shape)) {
      const value = filled[key] === undefined && !field._zod.optin ? blank(field) : undefined
      if (value !== undefined) filled[key] = value
    }
    return filled
  }

export const writeList =
  (commas: boolean): Step =>
  (items: unknown[], payload) => {
    items.forEach((item, index) => {
      if (writesNothing(item) || (commas && (isContainer(item) || /^$|,|^\s|\s$/.test(`${item}`))))
        refuse(payload, LOST, [index])
    })
    if (items.some(isContainer)) return { ...items }
    return items.length === 1 ? items[0] : commas && items.length ? items.join() : items
  }

export const readList =
  (commas: boolean): Step =>
  (value) => {
    if (isContainer(value) && Object.keys(value).every((key, index) => key === `${index}`)) value = Object.values(value)
    const items = value === undefined ? value : [value].flat()
    return commas
      ? items?.flatMap((item: unknown) =>
          typeof item === 'string'
            ? item
                .split(',')
                .map((part) => part.trim())
                .filter(Boolean)
            : item,
        )
      : items
  }
