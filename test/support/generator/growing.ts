// Schemas of few values, which a change can widen a little. The drift oracle crosses them with unions and wrappers.

import { extensible } from '@routelock/contracts'
import * as fc from 'fast-check'

/** The type of an `extensible()` has unknown members, so a transform is written for those. */
function asSent(value) {
  if (typeof value !== 'object' || !value || value instanceof Date) return value
  if (Array.isArray(value)) return value.map(asSent)
  return value.unknown ?? Object.fromEntries(Object.entries(value).map(([key, member]) => [key, asSent(member)]))
}

/** A fingerprint does not follow the fields of an instance, so a transform that has one is the same in every version. */
class Expectation {
  #schema

  constructor(schema) {
    this.#schema = schema
  }

  check(value) {
    if (!this.#schema.safeParse(asSent(value)).success) throw new Error('The transform was not written for this value')
    return value
  }
}

const LISTS = {
  enum: (z, values) => z.enum(values),
  literals: (z, values) => z.union(values.map((value) => z.literal(value))),
  extensible: (z, values) => extensible(z.enum(values)),
}

export const growing = {
  states: {
    fields: () => ({
      members: fc.subarray(['a', 'b', 'c', 'd'], { minLength: 1, maxLength: 3 }),
      form: fc.constantFrom('enum', 'enum', ...Object.keys(LISTS)),
    }),
    build: (z, { members, form }) => LISTS[form](z, members),
    values: ({ members }) => fc.constantFrom(...members),
  },
  short: {
    fields: () => ({ max: fc.constantFrom(1, 2, 3) }),
    build: (z, { max }) => z.string().check(z.maxLength(max)),
    values: ({ max }) => fc.constantFrom('a', 'x', 'x'.repeat(max)),
  },
  /** A transform that relies on what its schema has checked. */
  relying: {
    fields: (inner) => ({ item: inner }),
    build(z, { item }, inner) {
      const expectation = new Expectation(inner(item))
      return z.pipe(
        inner(item),
        z.transform((value) => expectation.check(value)),
      )
    },
    values: ({ item }, values) => values(item),
  },
}
