// The routes that are imported from published documents, compiled.
import { globSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { CORPUS, scratch } from '../support/cli.ts'
import { errorsIn } from '../support/compiler.ts'

test.skipIf(!CORPUS)('99 in 100 routes need no zod', { timeout: 600_000 }, async () => {
  const counts = { compiled: 0, all: 0 }
  for (const source of globSync(join(CORPUS, '{openapi,more-openapi}/**/*.{json,yaml,yml}'))) {
    if (/\bold\b/.test(source)) continue
    const folder = scratch()
    await folder.cli('import', source, '--out', 'api')
    const { stdout, stderr } = await folder.cli('compile', 'api/index.ts', '--out', 'compiled')
    if (/no routes|only webhooks/.test(stderr)) continue
    const [, compiled, all] = /(\d+) of (\d+) routes need no zod/.exec(stdout)
    counts.compiled += Number(compiled)
    counts.all += Number(all)
  }
  expect(counts.all).toBeGreaterThan(600)
  expect(counts.compiled / counts.all).toBeGreaterThanOrEqual(0.99)
})

const ref = (name) => ({ $ref: `#/components/schemas/${name}` })
const object = (properties, more) => ({
  type: 'object',
  properties,
  required: Object.keys(properties).slice(0, 1),
  ...more,
})
const json = (schema) => ({ description: '', content: { 'application/json': { schema } } })

const SMALL = {
  openapi: '3.1.0',
  info: { title: '', version: '' },
  security: [{ key: [] }],
  paths: {
    '/pets/{id}': {
      put: {
        parameters: [
          { name: 'id', in: 'path', required: true, schema: { type: 'integer' } },
          { name: 'sort', in: 'query', schema: { enum: ['a', 'b'], default: 'a' } },
          { name: 'seen', in: 'cookie', schema: { type: 'boolean' } },
        ],
        requestBody: { required: true, content: { ...json(ref('Pet')).content, 'text/plain': {}, 'image/png': {} } },
        responses: { 200: json({ type: 'array', items: ref('Pet') }), '4XX': json({ type: ['string', 'null'] }) },
      },
    },
  },
  components: {
    securitySchemes: { key: { type: 'apiKey', in: 'header', name: 'key', description: 'A key' } },
    schemas: {
      Tree: object({ name: { type: 'string' }, kids: { type: 'array', items: ref('Tree') } }),
      Pet: { oneOf: [ref('Cat'), ref('Dog')] },
      Cat: object(
        { kind: { const: 'cat' }, tree: ref('Tree'), born: { type: 'string', format: 'date-time' } },
        { additionalProperties: false },
      ),
      Dog: object(
        { kind: { const: 'dog' }, 200: { type: 'object', additionalProperties: { type: 'number' } } },
        { additionalProperties: true },
      ),
    },
  },
}

const DOCUMENTS = [['a small one', SMALL], ...(CORPUS ? [["Discord's", join(CORPUS, 'openapi/discord/new.json')]] : [])]

test.each(DOCUMENTS)(
  'the types that are written from imported values are those of the source: %s',
  { timeout: 600_000 },
  async (_, document) => {
    const folder = scratch()
    await folder.cli(
      'import',
      typeof document === 'string' ? document : folder.write('api.json', document),
      '--out',
      'api',
    )
    const declarations = async () => {
      await folder.cli('compile', 'api/index.ts', '--out', 'compiled')
      return readFileSync(join(folder.path, 'compiled/index.d.ts'), 'utf8')
    }
    const text = await declarations()
    expect(text).toContain('$z.')
    const usage = `import type { RouteResult } from '@routelock/client'
    import type { RouteInput } from '@routelock/contracts'
    import type * as source from './api/index.js'
    import type * as compiled from './compiled/index.js'
    type Alike<A, B> = [A, B, 0 extends 1 & B ? 1 : 0] extends [B, A, 0] ? true : false
    type Of<R extends import('@routelock/contracts').Route> = [RouteInput<R>, RouteResult<R> extends infer One ? One extends { status: infer S; body: infer B } ? [S, B, One extends { headers: infer H } ? H : 0] : never : never]
    false satisfies Alike<{ a?: 1 }, { a?: 2 }>
    ${Array.from(text.matchAll(/ as (\w+) }/g), ([, name]) => `true satisfies Alike<Of<typeof source.${name}>, Of<typeof compiled.${name}>>`).join('\n')}`
    expect(
      errorsIn([folder.write('usage.ts', usage)], { declaration: false, skipLibCheck: document !== SMALL }),
    ).toEqual([])

    // Whatever an edit adds for the checker alone brings the checker back.
    const index = join(folder.path, 'api/index.ts')
    writeFileSync(index, `${readFileSync(index, 'utf8')}\nexport const added = 1 as number`)
    if (document === SMALL) expect(await declarations()).not.toContain('$z.')
  },
)
