// A document as a large public API has it: 1,000 routes on 200 resources, in 3.5 MB of YAML. The changed version narrows a field.

const RESOURCES = 200
const FIELDS = 24

const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` })
const json = (schema: object) => ({ 'application/json': { schema } })
const range = (size: number) => [...Array(size).keys()]
const words = (about: string) => `The ${about}, as it was last saved. It is left out unless the caller may see it.`

const KINDS: ((resource: number, field: number) => object)[] = [
  (resource) => ({ type: 'string', maxLength: 100 + resource, example: 'Some text' }),
  (_, field) => ({ type: 'integer', format: 'int32', minimum: field }),
  () => ({ type: 'string', format: 'date-time', nullable: true }),
  (resource) => ({ type: 'string', enum: ['open', 'closed', 'held', `state${resource}`] }),
  () => ({ type: 'boolean' }),
  () => ({ type: 'array', items: { type: 'string', pattern: '^[a-z]+$' } }),
  () => ({ allOf: [ref('User')] }),
  (resource) => ({ type: 'object', properties: { id: { type: 'integer' }, [`url${resource}`]: { type: 'string' } } }),
]

function objectOf(resource: number, size: number, more: object = {}): object {
  const fields = range(size).map((field) => [
    `field${resource}_${field}`,
    { ...KINDS[field % KINDS.length]?.(resource, field), description: words(`field ${field} of thing ${resource}`) },
  ])
  return { type: 'object', required: [`field${resource}_0`], properties: { ...Object.fromEntries(fields), ...more } }
}

function pathsOf(resource: number): [string, object][] {
  const name = `Thing${resource}`
  const parameter = (own: string, place: string, schema: object) => ({
    name: own,
    in: place,
    required: place === 'path',
    description: words(own),
    schema,
  })
  const failures = [400, 403, 404].map((status) => [status, { description: 'Refused', content: json(ref('Problem')) }])
  const operation = (verb: string, answer: object, more: object = {}) => ({
    operationId: verb + name,
    tags: [`group${resource % 25}`],
    description: words(name),
    ...more,
    responses: { 200: { description: words('result'), content: json(answer) }, ...Object.fromEntries(failures) },
  })
  const body = (suffix: string) => ({ requestBody: { required: true, content: json(ref(name + suffix)) } })
  const filters = [
    parameter('limit', 'query', { type: 'integer', maximum: 100, default: 20 }),
    parameter('after', 'query', { type: 'string' }),
    parameter('order', 'query', { type: 'string', enum: ['asc', 'desc'] }),
  ]
  const many = {
    get: operation('list', { type: 'array', items: ref(name) }, { parameters: filters }),
    post: operation('add', ref(name), body('Draft')),
  }
  const one = {
    parameters: [parameter('id', 'path', { type: 'integer' })],
    get: operation('get', ref(name)),
    patch: operation('edit', ref(name), body('Edit')),
    delete: operation('remove', ref(name)),
  }
  return [
    [`/things${resource}`, many],
    [`/things${resource}/{id}`, one],
  ]
}

export function largeDocument(isChanged: boolean): object {
  const schemas = range(RESOURCES).flatMap((resource) => [
    [`Thing${resource}`, objectOf(resource, FIELDS, resource % 10 ? { parent: ref(`Thing${resource - 1}`) } : {})],
    [
      `Thing${resource}Draft`,
      objectOf(resource, 14, { n: { type: 'integer', maximum: isChanged && resource % 20 === 0 ? 5 : 9 } }),
    ],
    [`Thing${resource}Edit`, objectOf(resource, 10)],
  ])
  const named = (...keys: string[]) => ({
    type: 'object',
    properties: Object.fromEntries(keys.map((key) => [key, { type: 'string' }])),
  })
  return {
    openapi: '3.0.3',
    info: { title: 'Large', version: '1' },
    paths: Object.fromEntries(range(RESOURCES).flatMap(pathsOf)),
    components: {
      schemas: { ...Object.fromEntries(schemas), User: named('id', 'name'), Problem: named('code', 'message') },
    },
  }
}
