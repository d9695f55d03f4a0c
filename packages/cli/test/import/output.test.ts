// The files and the report that an import writes.
import { readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { expect, test } from 'vitest'
import { routelock, run, scratch } from '../../../../test/support/cli.ts'
import { answering, compileErrors, json, load, object, ok, ref } from '../../../../test/support/import.ts'

const text = { type: 'string' }
const range = (length) => Array.from({ length }, (_, index) => index)

test('many schemas are split by use, in lines of a readable length, and Node runs them', async () => {
  const words = 'A long description. '.repeat(20)
  const fields = Object.fromEntries(range(40).map((index) => [`field${index}`, { ...text, description: `${index}` }]))
  const names = range(30).map((index) => `Part${index}`)
  const schemas = Object.fromEntries(names.map((name) => [name, object({ ...fields, common: ref('Common') })]))
  const paths = Object.fromEntries(
    names.map((name, index) => {
      const get = { summary: words, description: words, responses: { 200: { content: json(ref(name)) } } }
      return [`/${index % 2 ? 'odd' : 'even'}/${index}`, { get }]
    }),
  )
  const components = { schemas: { ...schemas, Common: { enum: range(60).map((index) => `value ${index}`) } } }
  const { files, index, code, routes } = await load({ openapi: '3.1.0', paths, components }, '--extension', 'ts')
  expect(files.map((file) => relative(join(index, '..'), file))).toEqual(
    expect.arrayContaining(['schemas/shared.ts', 'schemas/odd.ts', 'schemas/even.ts', 'odd.ts']),
  )
  expect(files.filter((file) => readFileSync(file, 'utf8').split('\n').length > 1050)).toEqual([])
  expect(code.split('\n').filter(({ length }) => length > 120)).toEqual([])
  expect(Object.keys(routes)).toEqual(expect.arrayContaining([...names, 'Common']))
  expect([routes.getOdd1.summary, routes.getOdd1.description]).toEqual([words, undefined])
  expect(await run(process.execPath, [index])).toMatchObject({ code: 0 })
})

test('security and errors that repeat are said once, and names carry no file extension', async () => {
  const folder = scratch()
  folder.write('unauthorized.yml', { content: json(object({ message: text, reason: text })) })
  const get = (more) => ({ get: { tags: ['a'], responses: { ...ok, 401: { $ref: 'unauthorized.yml' } }, ...more } })
  const source = folder.write('api.json', {
    openapi: '3.1.0',
    security: [{ token: [] }],
    paths: { '/x': get(), '/y': get(), '/open': get({ security: [] }) },
    components: { securitySchemes: { token: { type: 'http', scheme: 'bearer' } } },
  })
  const { code, routes, index } = await load(source)
  expect(code.match(/401: \w+/g)).toEqual(['401: Unauthorized'])
  expect([routes.getY.security.length, routes.getOpen.security.length]).toEqual([1, 0])
  expect(compileErrors([index])).toEqual([])
})

test('a schema that is referred to where it stands is written once', async () => {
  const first = { $ref: '#/paths/~1/get/responses/200/content/application~1json/schema/properties/home' }
  const { code } = await load(answering(object({ home: object({ street: text }), work: first })))
  expect(code.match(/street/g)).toHaveLength(1)
})

test('generated operation ids are shortened only if asked', async () => {
  const paths = {
    '/cars/{id}': { get: { operationId: 'read_car_cars__id__get', responses: ok } },
    '/users': { get: { operationId: 'UsersController_list', responses: ok } },
  }
  const namesWith = async (...flags) =>
    (await load({ openapi: '3.1.0', paths }, ...flags)).operations.map(({ name }) => name)
  expect(await namesWith()).toEqual(['readCarCarsIdGet', 'usersControllerList'])
  expect(await namesWith('--short-names')).toEqual(['readCar', 'usersList'])
})

test('the report starts with what refuses valid data, and counts what only goes unchecked', async () => {
  const folder = scratch()
  const loose = Object.fromEntries(range(5).map((index) => [`a${index}`, { ...text, not: { const: `${index}` } }]))
  const document = answering(object(loose))
  const content = { 'application/json': { schema: { ...text, format: 'uuid' }, example: 'abc' } }
  document.paths['/id'] = { get: { responses: { 200: { content } } } }
  const { stdout } = await routelock('import', folder.write('api.json', document), '--out', join(folder.path, 'out'))
  expect(stdout).toMatch(/^GET \/id\n {2}Refuses valid data: .*example/)
  expect(stdout).toMatch(/\d+ rules in 1 operation only go unchecked/)
  expect(stdout).not.toContain('"not"')
})
