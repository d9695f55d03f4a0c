import { fromWire, toWire } from '@routelock/contracts/internal'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { jsonReport, routeModule, scratch } from '../../../../test/support/cli.ts'
import { floor, runs } from '../../../../test/support/runs.ts'
import { anySpec, build, scalarSpec, valuesOf } from '../../../../test/support/schemas.ts'

function passes(schema, sending, value) {
  try {
    return { value: (sending ? toWire : fromWire)(schema, 'json', value) }
  } catch {}
}

const placesIn = (node, path = []) =>
  node && typeof node === 'object'
    ? [path, ...Object.entries(node).flatMap(([key, inner]) => placesIn(inner, [...path, key]))]
    : [path]

/** Changes one thing somewhere in a description: a bound, a mode, a presence, a field or a whole member. */
function mutate(spec, [where, how, replacement]) {
  const root = { spec: structuredClone(spec) }
  const at = (path) => path.reduce((node, key) => node[key], root)
  const choices = {
    min: [undefined, 0, 1],
    extra: [undefined, 0, 1, 3],
    int: [true, false],
    loose: [true, false],
    step: [2, 3, 4, 6],
    index: [0, 1, 2, 3],
    values: [['x'], ['x', 'y', 7], [true, 9n]],
    presence: ['required', 'optional', 'default'],
    mode: ['plain', 'strict', 'loose', 'refined'],
  }
  const places = placesIn(root).filter((path) => path.at(-1) in choices || path.at(-1) === 'fields' || at(path)?.type)
  const path = places[where % places.length]
  const [parent, key] = [at(path.slice(0, -1)), path.at(-1)]
  if (key in choices) parent[key] = choices[key][how % choices[key].length]
  else if (key !== 'fields')
    parent[key] = [replacement, { type: 'nullable', item: parent[key] }, parent[key].item ?? replacement][how % 3]
  else if (how % 2) delete parent.fields[Object.keys(parent.fields)[0]]
  else parent.fields.d = { spec: replacement, presence: how % 4 ? 'optional' : 'required' }
  return root.spec
}

test('no safe verdict is refuted by a generated value, and zod confirms every witness', async () => {
  const folder = scratch()
  const counts = { safe: 0, review: 0, breaking: 0 }
  const { seed, numRuns } = runs({ full: 200 })
  // The modules take their schemas from here, so that the test holds the very ones that are compared.
  const fileFor = (index, isRequest) =>
    folder.write(
      `${index}.ts`,
      routeModule(
        isRequest ? `body: globalThis.schemas[${index}]` : `responses: { 200: globalThis.schemas[${index}] }`,
      ),
    )

  await fc.assert(
    fc.asyncProperty(
      anySpec,
      fc.tuple(fc.noBias(fc.nat()), fc.noBias(fc.nat()), scalarSpec),
      fc.boolean(),
      async (spec, mutation, isRequest) => {
        const specs = [spec, mutate(spec, mutation)]
        globalThis.schemas = specs.map((from) => build(from))
        const [sender, receiver] = isRequest ? globalThis.schemas : globalThis.schemas.toReversed()
        const { verdict, changes } = await jsonReport('diff', fileFor(0, isRequest), fileFor(1, isRequest))
        counts[verdict]++

        for (const change of changes.filter((change) => 'witness' in change)) {
          expect(passes(sender, false, change.witness)).toBeDefined()
          expect(passes(receiver, false, change.witness)).toBeUndefined()
        }
        if (verdict !== 'safe') return
        for (const { sent } of fc.sample(valuesOf(specs[Number(!isRequest)]), { seed: mutation[0], numRuns: 60 })) {
          const wire = passes(sender, true, sent)
          if (wire) expect(passes(receiver, false, JSON.parse(JSON.stringify(wire.value)))).toBeDefined()
        }
      },
    ),
    { seed, numRuns },
  )
  process.stdout.write(`\nProperty: ${JSON.stringify(counts)}\n`)
  expect(counts.safe).toBeGreaterThan(floor(numRuns * 0.35))
  expect(counts.breaking).toBeGreaterThan(floor(numRuns * 0.55))
}, 600_000)
