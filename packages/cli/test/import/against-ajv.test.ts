// Imports, held against their documents by Ajv and by counting. Nothing here uses the importer's reader.
import { globSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { sampleReply } from '@routelock/mock'
import Ajv from 'ajv'
import { expect, test } from 'vitest'
import { parse } from 'yaml'
import { CORPUS, jsonReport, scratch } from '../../../../test/support/cli.ts'
import { load } from '../../../../test/support/import.ts'
import { listen } from '../../../../test/support/servers.ts'

/** The readings that the manual states: `oneOf` is "any of", `nullable` adds null, and a one-way field may be absent. */
function asMeant(_, schema) {
  if (!schema || typeof schema !== 'object' || Array.isArray(schema)) return schema
  const { oneOf, nullable, 'x-nullable': alsoNullable, ...rest } = schema
  if (oneOf) rest[Array.isArray(oneOf) ? 'anyOf' : 'oneOf'] = oneOf
  for (const key of ['enum', 'anyOf']) if (rest[key]?.length === 0) delete rest[key]
  if (typeof rest.id === 'string') delete rest.id
  for (const key of ['exclusiveMinimum', 'exclusiveMaximum']) if (typeof rest[key] === 'boolean') delete rest[key]
  const isOneWay = (key) => rest.properties?.[key]?.readOnly || rest.properties?.[key]?.writeOnly
  if (Array.isArray(rest.required)) rest.required = rest.required.filter((key) => !isOneWay(key))
  if ((nullable ?? alsoNullable) === true)
    return { ...(rest.readOnly && { readOnly: true }), if: { type: 'null' }, else: rest }
  return nullable && typeof nullable === 'object' ? { ...rest, nullable } : rest
}

/** Ajv never ends on a parent that lists the children that extend it. Each child gets a copy that lists none. */
function withoutCircles(document) {
  const schemas = document?.components?.schemas ?? {}
  const nameOf = ({ $ref }) => $ref?.split('/').at(-1)
  for (const [name, { allOf = [] }] of Object.entries(schemas))
    for (const [index, base] of allOf.entries()) {
      const { anyOf, ...parent } = schemas[nameOf(base)] ?? {}
      if (anyOf?.map(nameOf).includes(name)) allOf[index] = parent
    }
  return document
}

/** A document's operations, with a function for each JSON body that gives Ajv's complaints. */
function read(source) {
  const ajv = new Ajv({ strict: false, validateFormats: false, validateSchema: false, unicodeRegExp: false })
  const files = new Map()
  for (const file of globSync(join(dirname(source), '**/*.{json,yaml,yml}'))) {
    const text = readFileSync(file, 'utf8')
    files.set(pathToFileURL(file).href, JSON.parse(file.endsWith('json') ? text : JSON.stringify(parse(text)), asMeant))
  }
  for (const [url, document] of files) ajv.addSchema(withoutCircles(document), url)

  function at(url, ...keys) {
    const place = url + keys.map((key) => `/${encodeURIComponent(`${key}`.replaceAll('/', '~1'))}`).join('')
    const [file, pointer = ''] = place.split('#')
    const steps = pointer.split('/').slice(1)
    const value = steps.reduce((outer, key) => outer?.[decodeURIComponent(key).replaceAll('~1', '/')], files.get(file))
    return value?.$ref ? at(`${new URL(value.$ref, file)}`.replace(/^[^#]*$/, '$&#')) : { url: place, value }
  }
  const membersOf = (place) => Object.keys(place.value ?? {}).map((key) => [key, at(place.url, key)])
  function bodyOf({ url, value }) {
    const type = Object.keys(value?.content ?? {}).find((own) => own.startsWith('application/json'))
    const schema = type ? at(url, 'content', type, 'schema') : at(url, 'schema')
    const check = (body) => (ajv.validate(schema.url, body) ? [] : `${schema.url}: ${ajv.errorsText()}`)
    return { isDeclared: !!(Object.keys(value?.content ?? {}).length || value?.schema), check: schema.value && check }
  }
  return membersOf(at(`${pathToFileURL(source).href}#`, 'paths')).flatMap(([path, item]) =>
    membersOf(item)
      .filter(([method]) => /^(get|put|post|delete|patch|head|options)$/.test(method))
      .map(([method, { url }]) => {
        const parameters = [item.url, url].flatMap((own) => membersOf(at(own, 'parameters')).map(([, one]) => one))
        const inBody = parameters.find(({ value }) => value.in === 'body')
        return {
          route: `${method.toUpperCase()} ${path}`,
          parameters: parameters.map(({ value }) => value),
          request: bodyOf(inBody ?? at(url, 'requestBody')),
          responses: membersOf(at(url, 'responses')).map(([status, response]) => [status, bodyOf(response)]),
        }
      }),
  )
}

const PARTS = { path: 'params', query: 'query', header: 'headers', cookie: 'cookies' }

function missingIn(route, { parameters, request, responses }) {
  const has = ({ in: place, name }) =>
    (place === 'header' ? name.toLowerCase() : name) in (route[PARTS[place]]?.shape ?? {})
  const isIgnored = ({ in: place, name, schema }) =>
    !PARTS[place] || /^(accept|content-type)$/i.test(name) || schema?.$ref
  const bodyFor = (status) => ((own) => (own?.['~response'] ? own.body : own))(route.responses[status.toLowerCase()])
  return [
    ...parameters.filter((parameter) => !isIgnored(parameter) && !has(parameter)).map(({ name }) => name),
    ...(request.isDeclared && !route.body ? ['the request body'] : []),
    ...responses
      .filter(([status, { isDeclared }]) => isDeclared && !/204|304/.test(status) && !bodyFor(status))
      .map(([status]) => status),
  ]
}

async function faultsOf(source) {
  const { routes, operations, index } = await load(source)
  const described = read(source)
  const outcomes = new Map(operations.map((outcome) => [outcome.route, outcome]))
  const faults = described.flatMap(({ route }) => (outcomes.has(route) ? [] : `${route} is not reported`))
  const whole = described.filter(({ route }) =>
    outcomes.get(route)?.lost.every((loss) => /does not describe|xml is not checked|is not understood/.test(loss)),
  )
  let checked = 0
  for (const operation of whole) {
    const route = routes[outcomes.get(operation.route).name]
    faults.push(...missingIn(route, operation).map((what) => `${operation.route} lacks ${what}`))
    for (const [status, { check }] of operation.responses.filter(
      ([key, { check: has }]) => has && route.responses[key]?._zod && +key,
    ))
      for (const seed of [1, 2]) faults.push(check((await sampleReply(route, +status, { seed })).body, checked++))
  }

  const patternOf = (route) => new RegExp(`^${route.replace(/\{[^}]*\}/g, '[^/]+')}$`)
  const url = await listen(async (request, response) => {
    const text = Buffer.concat(await request.toArray()).toString()
    const fitting = described.filter(({ route }) =>
      patternOf(route).test(`${request.method} ${request.url.split('?')[0]}`),
    )
    const [{ request: { check } = {} } = {}] = fitting.length === 1 ? fitting.filter((one) => whole.includes(one)) : []
    if (check && request.headers['content-type'] === 'application/json') faults.push(check(JSON.parse(text), checked++))
    response.writeHead(404).end()
  })
  await jsonReport('verify', index, '--url', url, '--methods', 'all', '--requests', '2')
  return { faults: faults.flat(), checked }
}

test('a Swagger 2 document in two files', async () => {
  const folder = scratch()
  const schema = { $ref: 'models.json#/Pet' }
  const parameters = [
    { in: 'body', name: 'pet', required: true, schema },
    { in: 'query', name: 'dry', type: 'boolean' },
  ]
  folder.write('models.json', {
    Pet: { type: 'object', required: ['age'], properties: { age: { type: 'integer', minimum: 3 } } },
  })
  const source = folder.write('api.json', {
    swagger: '2.0',
    paths: { '/pets': { post: { parameters, responses: { 200: { description: '', schema } } } } },
  })
  expect(await faultsOf(source)).toEqual({ faults: [], checked: 4 })
})

test.skipIf(!CORPUS)(
  'published documents',
  async () => {
    const sources = globSync(
      join(
        CORPUS,
        '{openapi/{discord/new,petstore/*{3.0,code-first},realworld/*},more-openapi/*/{new,openapi,swagger}}.{json,yaml,yml}',
      ),
    )
    expect(sources.length).toBeGreaterThan(8)
    let total = 0
    for (const source of sources) {
      const { faults, checked } = await faultsOf(source)
      expect([source, [...new Set(faults)].slice(0, 5), checked > 0]).toEqual([source, [], true])
      total += checked
    }
    expect(total).toBeGreaterThan(1150)
  },
  600_000,
)
