import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { Ajv2020 } from 'ajv/dist/2020.js'
import addFormats from 'ajv-formats'
import { describe, expect, test } from 'vitest'
import { CORPUS, documentWith, jsonReport, routelock, scratch } from '../../../../test/support/cli.ts'
import { differences } from './corpus-differences.ts'

const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'))

function accepts(file, value) {
  const schema = readJson(file)
  const ajv = addFormats(
    new Ajv2020({ strict: false, validateSchema: false, multipleOfPrecision: 9, unicodeRegExp: false }),
  )
  // Ajv refuses to compile an empty enum, which nothing satisfies.
  return ajv.validate(JSON.parse(JSON.stringify(schema).replaceAll('"enum":[]', '"not":{}')), value)
}

describe.skipIf(!CORPUS)('the public corpus', () => {
  test('every verdict agrees with its source or is a listed difference', async () => {
    const root = join(CORPUS, 'drift-cases')
    const folder = scratch()
    const results = []
    for (const given of readJson(join(root, 'cases.json'))) {
      const files = [given.before, given.after].map((file) => join(root, file))
      const documents =
        given.kind === 'openapi'
          ? files
          : files.map(($ref, index) => folder.write(`${index}.json`, documentWith({ $ref }, given.direction)))
      const { verdict, changes } = await jsonReport('diff', ...documents).catch(() => ({
        verdict: 'unreadable',
        changes: [],
      }))
      const proofs = changes.filter((change) => 'witness' in change)
      const [sender, receiver] = given.direction === 'request' ? files : files.toReversed()
      if (given.kind === 'json-schema')
        for (const { witness } of proofs)
          expect([given.id, accepts(sender, witness), accepts(receiver, witness)]).toEqual([given.id, true, false])
      const agrees = given.breaking ? verdict === 'breaking' || verdict === 'review' : verdict === 'safe'
      results.push({ ...given, verdict, agrees, proved: proofs.length > 0 })
    }

    const share = (cases, holds) => `${cases.filter(holds).length} of ${cases.length}`
    const [schemas, documents] = ['json-schema', 'openapi'].map((kind) =>
      results.filter((result) => result.kind === kind),
    )
    const valueBreaks = schemas.filter(({ breaking }) => breaking)
    process.stdout.write(
      `\nCorpus: schema pairs ${share(schemas, (r) => r.agrees)}, OpenAPI pairs ${share(documents, (r) => r.agrees)}, ` +
        `breaks left for review ${results.filter((r) => r.breaking && r.verdict === 'review').length}, witnesses ${share(valueBreaks, (r) => r.proved)}\n`,
    )
    expect(
      results
        .filter(({ agrees }) => !agrees)
        .map(({ id }) => id)
        .sort(),
    ).toEqual(Object.values(differences).flat().sort())
    expect(valueBreaks.filter(({ proved }) => proved).length / valueBreaks.length).toBeGreaterThan(0.975)
  }, 120_000)

  test("six months of Discord's API come to a few dozen findings, each break of a value with its witness", async () => {
    const { changes } = await jsonReport(
      'diff',
      join(CORPUS, 'openapi/discord/old.json'),
      join(CORPUS, 'openapi/discord/new.json'),
    )
    const blocking = changes.filter(({ verdict }) => verdict !== 'safe')
    expect(blocking.length).toBeLessThan(27)
    expect(blocking.find(({ location }) => location === 'CreateRoleRequest.name')).toMatchObject({
      verdict: 'breaking',
      witness: { name: '' },
    })
    expect(blocking.filter(({ message }) => message.includes('could be confirmed'))).toEqual([])
  })

  test("Qdrant's recursive filters are compared to the end, and each break of a value has its witness", async () => {
    const files = ['old', 'new'].map((name) => join(CORPUS, `more-openapi/qdrant/${name}.json`))
    const { changes } = await jsonReport('diff', ...files)
    const unproved = changes.filter((change) => change.verdict === 'breaking' && !('witness' in change))
    expect(unproved.filter(({ message }) => !message.startsWith('The route was removed'))).toEqual([])
    expect(changes.filter(({ message }) => message.includes('could be confirmed'))).toEqual([])
    expect(changes.find(({ location }) => location === 'MinShould.min_count')).toMatchObject({ verdict: 'breaking' })
  })

  test("RealWorld's removal of article bodies from lists is breaking", async () => {
    const files = ['before', 'after'].map((when) =>
      join(CORPUS, `openapi/realworld/openapi-2024-08-${when}-body-removed.yml`),
    )
    const { code, stdout } = await routelock('diff', ...files)
    expect(code).toBe(1)
    expect(stdout).toMatch(/^breaking .*articles\[\]\.body/)
  })
})
