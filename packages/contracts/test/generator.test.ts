// The property tests find only what their generator can build. These fail when zod gains something that it cannot.
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import * as classic from 'zod'
import * as mini from 'zod/mini'
import { anySpec, build, fileSpec } from '../../../test/support/generator/index.ts'

/** Exports that make no schema or check, or only another name for one that is generated. */
const OTHER_EXPORTS = `
  _function _ZodString compile config core decode decodeAsync default encode encodeAsync flattenError formatError
  fromJSONSchema getDiscriminatedOption getErrorMap globalRegistry input locales memoizer output parse parseAsync
  prettifyError regexes registry safeDecode safeDecodeAsync safeEncode safeEncodeAsync safeParse safeParseAsync
  setErrorMap toJSONSchema toZod treeifyError util validate validateAsync withParser z`
  .trim()
  .split(/\s+/)

const used = new Set()
const traits = new Set()

/** Notes each function that is taken from zod, and the classes of what it makes. */
function watching(holder, prefix = '') {
  return new Proxy(
    {},
    {
      get(_, name) {
        const member = holder[name]
        if (member) used.add(prefix + name)
        if (name === 'iso' || name === 'coerce') return watching(member, `${name}.`)
        if (typeof member !== 'function') return member
        return (...args) => {
          const made = member(...args)
          for (const part of [made, ...(made.def?.checks ?? [])])
            for (const trait of part._zod.traits) traits.add(trait)
          return made
        }
      },
    },
  )
}

for (const spec of fc.sample(fc.oneof(anySpec, anySpec, anySpec, fileSpec), { seed: 1, numRuns: 12_000 }))
  for (const z of [classic, mini]) build(spec, { z: watching(z) })

test.each([
  ['zod', classic],
  ['zod/mini', mini],
])('the generator uses every function of %s that makes a schema or a check', (_, z) => {
  const nested = ['iso', 'coerce'].flatMap((group) => Object.keys(z[group]).map((name) => `${group}.${name}`))
  const makers = [...Object.keys(z), ...nested].filter((name) => /^(\w+\.)?[a-z_]\w*$/.test(name))
  expect(makers.filter((name) => !used.has(name) && !OTHER_EXPORTS.includes(name))).toEqual([])
})

test('the generator builds every class of schema and check', () => {
  const classes = Object.keys(classic.core).filter((name) => /^\$Zod(?!.*(Error|Registry)$)/.test(name))
  expect(classes.length).toBeGreaterThan(80)
  expect(classes.filter((name) => !traits.has(name))).toEqual([])
})
