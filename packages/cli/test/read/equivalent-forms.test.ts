// Each form of a document has to give the same contracts, and the same findings for the same breaks.
import { globSync, readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { expect, test } from 'vitest'
import { parse } from 'yaml'
import { CORPUS, jsonReport, scratch } from '../../../../test/support/cli.ts'
import { json, object, ref } from '../../../../test/support/import.ts'
import { FORMS, withBreaks } from './rewrite.ts'

const text = { type: 'string' }
const child = (parent, properties) => ({ allOf: [ref(parent), object(properties)] })
const exchange = (name) => ({
  put: { requestBody: { content: json(ref(name)) }, responses: { 200: { content: json(ref(name)) } } },
})

/** It has what the forms are most likely to get wrong. */
const SAMPLE = {
  openapi: '3.0.3',
  paths: {
    '/pet': exchange('Pet'),
    '/shape': exchange('Shape'),
    '/vehicle': exchange('Vehicle'),
    '/release': exchange('Release'),
  },
  components: {
    schemas: {
      Pet: object(
        { kind: text },
        {
          required: ['kind'],
          discriminator: { propertyName: 'kind', mapping: { cat: 'Cat', dog: '#/components/schemas/Dog' } },
        },
      ),
      Cat: child('Pet', { mother: ref('Pet'), purr: text }),
      Dog: child('Pet', { bark: text }),
      Shape: { oneOf: [ref('Circle'), ref('Disc')], discriminator: { propertyName: 'kind' } },
      Circle: object({ kind: text, radius: text }),
      Disc: object({ kind: text, radius: text }),
      Vehicle: object({ kind: text }, { required: ['kind'], discriminator: { propertyName: 'kind' } }),
      Car: child('Vehicle', { plate: text }),
      Release: object({
        version: { ...text, enum: ['1.0', '1.10', '007', '1e3', 'True'], default: '1.10' },
        before: { ...text, nullable: true, enum: ['1.0', '1.10', '007', '1e3', 'True'] },
        '1.10': { type: 'number', minimum: 0, exclusiveMinimum: true },
        owner: { allOf: [ref('Circle')], nullable: true },
        note: { ...text, example: '0x1F' },
      }),
    },
  },
}

async function outcomeOf(write, document, nth) {
  const folder = scratch()
  const [before, after] = [document, withBreaks(document, nth)].map((version, index) => {
    const files = Object.entries(write(version)).map(([name, content]) => folder.write(`${index}/${name}`, content))
    return files[0]
  })
  const out = join(folder.path, 'out')
  const { files, operations } = await jsonReport('import', before, '--out', out)
  const { changes } = await jsonReport('diff', before, after)
  return {
    source: before,
    index: join(out, 'index.ts'),
    code: Object.fromEntries(files.map((file) => [relative(out, file), readFileSync(file, 'utf8')])),
    losses: operations.map(({ route, lost }) => [route, lost.length]),
    findings: changes.map(({ verdict, location, routes }) => [verdict, location, routes]),
  }
}

const differences = async (source, index) =>
  (await jsonReport('diff', source, index)).changes.map(({ kind, routes }) => [kind, routes])

async function expectSameInEachForm(document, nth) {
  const [plain, ...others] = Object.entries(FORMS).filter(([, write]) => write(document))
  const { source, index, code, ...expected } = await outcomeOf(plain[1], document, nth)
  for (const [form, write] of others) {
    if (JSON.stringify(write(document)) === JSON.stringify(plain[1](document))) continue
    const { source: _, index: own, code: ownCode, ...outcome } = await outcomeOf(write, document, nth)
    expect.soft(outcome, form).toEqual(expected)
    // Another version may say a thing in other words, and then so may the source.
    if (!form.includes('3.')) expect.soft(ownCode, form).toEqual(code)
    else if (JSON.stringify(ownCode) !== JSON.stringify(code))
      expect.soft(await differences(source, own), form).toEqual(await differences(source, index))
  }
  return { ...expected, code }
}

test('a document of hard cases means the same in each form', async () => {
  const { findings, code } = await expectSameInEachForm(SAMPLE, 1)
  const source = Object.values(code).join('\n')
  for (const part of ["'1.0', '1.10', '007', '1e3', 'True'", "default('1.10')", 'purr', 'bark', 'plate', "'Disc'"])
    expect(source).toContain(part)
  expect(findings.map(([, location]) => location).join()).toMatch(/Release\.note/)
}, 60_000)

const corpus = CORPUS
  ? globSync('{openapi,more-openapi,pitfall-documents,hard-documents}/**/*.{json,yaml,yml}', { cwd: CORPUS })
  : []

// Of two versions of one API, the newer is enough.
test.for(corpus.filter((name) => !/old\.json|2024|two-files/.test(name)))(
  '%s means the same in each form',
  { timeout: 200_000 },
  async (name) => {
    const source = readFileSync(join(CORPUS, name), 'utf8')
    const document = name.endsWith('json') ? JSON.parse(source) : JSON.parse(JSON.stringify(parse(source)))
    const isLarge = source.length > 200_000
    const { findings } = await expectSameInEachForm(document, isLarge ? 10 : 1)
    if (isLarge) expect(findings.length).toBeGreaterThan(3)
  },
)
