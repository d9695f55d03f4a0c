import { globSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { CORPUS, jsonReport, scratch } from '../../../../test/support/cli.ts'
import { compileErrors, importFaithfully, load } from '../../../../test/support/import.ts'

describe.skipIf(!CORPUS)('published documents', () => {
  test('each imports whole, compiles under strict, and compares equal to its source', async () => {
    const folder = scratch()
    const sources = globSync(join(CORPUS, '{openapi,more-openapi}/**/*.{json,yaml,yml}'))
    const indexes = []
    expect(sources.length).toBeGreaterThan(21)
    for (const source of sources) {
      const { operations, index } = await importFaithfully(source, join(folder.path, `${indexes.length}`))
      indexes.push(index)
      const isIncoming = (route) => !/^\w+ (webhook|callback) /.test(route)
      const incoming = operations.filter(({ route }) => isIncoming(route))
      expect([source, incoming.filter(({ name }) => !name)]).toEqual([source, []])
      if (!incoming.length) continue
      const { changes } = await jsonReport('diff', source, index)
      expect([source, changes.flatMap(({ routes }) => routes).filter(isIncoming)]).toEqual([source, []])
    }
    expect(compileErrors(indexes)).toEqual([])
  }, 400_000)

  test('tolerant imports compile too', async () => {
    const indexes = []
    for (const name of ['qdrant/new.json', 'komga/openapi.json', 'gotify/swagger.json'])
      indexes.push((await load(join(CORPUS, 'more-openapi', name), '--tolerant')).index)
    expect(compileErrors(indexes)).toEqual([])
  }, 200_000)

  test('of the documents that each show one pitfall, only the one with a bad example has a loss', async () => {
    const sources = globSync(join(CORPUS, 'pitfall-documents/*.yaml'))
    expect(sources.length).toBeGreaterThan(11)
    for (const source of sources) {
      const { lost, code, index } = await load(source)
      expect([source, lost.length]).toEqual([source, source.includes('example-fails') ? 1 : 0])
      expect(code).not.toContain('z.never()')
      expect((await jsonReport('diff', source, index)).changes).toEqual([])
    }
  }, 100_000)
})
