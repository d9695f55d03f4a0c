// Generates zod schemas as plain descriptions, so that they can be shrunk, printed and mutated.
// Values are made to come close to a schema. Whether one fits, and what it becomes, is left to plain zod.
import * as fc from 'fast-check'
import * as classic from 'zod'
import * as mini from 'zod/mini'
import { containers } from './containers.ts'
import { effects } from './effects.ts'
import { growing } from './growing.ts'
import { file, leaves } from './leaves.ts'

export { SECRET } from './containers.ts'

/** Each kind has the `fields` of its description, a way to `build` it, and `values` for it. */
export const KINDS = { ...leaves, ...containers, ...effects, ...growing, file }

const specsOf = (kinds, inner) =>
  Object.entries(kinds).map(([kind, { fields = () => ({}), weight = 1 }]) => ({
    arbitrary: fc.record({ kind: fc.constant(kind), ...fields(inner) }, { noNullPrototype: true }),
    weight,
  }))

export const leafSpec = fc.oneof(...specsOf(leaves))

function upTo(depth, kinds = containers) {
  if (!depth) return leafSpec
  const inner = upTo(depth - 1, kinds)
  return fc.oneof(
    { arbitrary: leafSpec, weight: 2 },
    { arbitrary: fc.oneof(...specsOf(kinds, inner)), weight: 3 },
    { arbitrary: fc.oneof(...specsOf(effects, inner)), weight: 2 },
  )
}

export const anySpec = upTo(3)

/** What fits in a param or a header: one value, or a list of them. */
const oneValue = upTo(2, { union: containers.union, xor: containers.xor })
export const flatSpec = fc.oneof({ arbitrary: oneValue, weight: 3 }, specsOf({ array: containers.array }, oneValue)[0])

export const fileSpec = specsOf({ file })[0].arbitrary

export const objectSpec = (inner) => specsOf({ object: containers.object }, inner)[0].arbitrary

/** What a query or form may be as a whole. */
export const fieldsSpec = fc.oneof(
  { arbitrary: objectSpec(upTo(2)), weight: 5 },
  ...specsOf({ record: containers.record, tagged: containers.tagged, both: containers.both }, upTo(2)),
  ...specsOf({ union: containers.union }, objectSpec(upTo(1))),
)

const some = (kinds, names) => Object.fromEntries(names.split(' ').map((name) => [name, kinds[name]]))

const growingLeaf = fc.oneof(...specsOf({ states: { ...growing.states, weight: 3 }, short: growing.short }))
const plainGrowing = fc.oneof(growingLeaf, ...specsOf(some(containers, 'array'), growingLeaf))

function growingUpTo(depth) {
  if (!depth) return fc.oneof({ arbitrary: growingLeaf, weight: 5 }, ...specsOf(some(growing, 'relying'), plainGrowing))
  const inner = growingUpTo(depth - 1)
  const alike = inner.map((a) => ({ kind: 'object', form: 'object', fields: { a } }))
  return fc.oneof(
    { arbitrary: growingUpTo(0), weight: 12 },
    ...specsOf(some(containers, 'object array union tagged record'), inner),
    ...specsOf(some(containers, 'union'), alike),
    ...specsOf(
      { ...some(effects, 'optional nullable defaulted transformed'), caught: { ...effects.caught, weight: 4 } },
      inner,
    ),
  )
}

/** Enums and bounds inside unions, transforms, `catch` and defaults, where members are apt to overlap. */
export const growingSpec = growingUpTo(2)
export const growingLeafSpec = growingLeaf

/** Builds the schema that a description stands for, in one of the views that `views.ts` lists. */
export function build(spec, { useMini = false, view = 'declared', z = useMini ? mini : classic } = {}) {
  const inner = (child, innerView = view) => build(child, { view: innerView, z })
  return KINDS[spec.kind].build(z, spec, inner, view, validFor)
}

export const valuesOf = (spec) => KINDS[spec.kind].values(spec, valuesOf)

/** A fixed value that fits a description, with what zod makes of it, if one turns up. */
function validFor(spec) {
  const schema = build(spec, { view: 'meaning' })
  for (const input of fc.sample(valuesOf(spec), { seed: 1, numRuns: 8 })) {
    const parsed = tryParse(schema, input)
    if (parsed.success && parsed.data !== undefined) return { input, output: parsed.data }
  }
}

/** zod throws where the sides of an intersection disagree. */
export function tryParse(schema, value) {
  try {
    return schema.safeParse(value)
  } catch (error) {
    if (!/Unmergable/.test(error.message)) throw error
    return { success: false }
  }
}

export const hasKind = (spec, pattern) =>
  [...JSON.stringify(spec).matchAll(/"kind":"(\w+)"/g)].some(([, kind]) => pattern.test(kind))
