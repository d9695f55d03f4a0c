// Documents of any size whose shapes make a comparison slow. The changed version narrows one field, `n`.

const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` })
const range = (size: number) => [...Array(size).keys()]
const fieldN = (isChanged: boolean) => ({ n: { type: 'integer', maximum: isChanged ? 5 : 9 } })

function documentOf(schemas: object, roots = ['Root']): object {
  const paths = roots.map((root) => {
    const content = { 'application/json': { schema: ref(root) } }
    return [
      `/${root}`,
      { post: { requestBody: { required: true, content }, responses: { 200: { description: '', content } } } },
    ]
  })
  return {
    openapi: '3.1.0',
    info: { title: '', version: '' },
    paths: Object.fromEntries(paths),
    components: { schemas },
  }
}

const named = (size: number, schemaFor: (index: number) => object) =>
  Object.fromEntries(range(size).map((index) => [`S${index}`, schemaFor(index)]))
const members = (size: number) => range(size).map((index) => ref(`S${index}`))

export const hardDocuments: Record<string, (size: number, isChanged: boolean) => object> = {
  'a wide recursive union': (size, isChanged) =>
    documentOf({
      Root: { anyOf: [{ type: 'number' }, ...members(size)] },
      ...named(size, (index) => ({
        type: 'object',
        required: [`op${index}`],
        properties: {
          [`op${index}`]: index % 2 ? ref('Root') : { type: 'array', items: ref('Root') },
          ...(index === 3 && fieldN(isChanged)),
        },
      })),
    }),
  'a wide recursive oneOf with tags': (size, isChanged) =>
    documentOf({
      Root: { oneOf: members(size), discriminator: { propertyName: 'type' } },
      ...named(size, (index) => ({
        type: 'object',
        properties: { type: { type: 'string' }, of: ref('Root'), ...(index === 3 && fieldN(isChanged)) },
      })),
    }),
  'a deep chain of allOf': (size, isChanged) =>
    documentOf({
      Root: ref(`S${size - 1}`),
      ...named(size, (index) => ({
        allOf: [
          ...(index > 1 ? [ref(`S${index - 1}`), ref(`S${index - 2}`)] : []),
          { type: 'object', properties: index ? { [`f${index}`]: { type: 'string' } } : fieldN(isChanged) },
        ],
      })),
    }),
  'a recursive oneOf whose members overlap': (size, isChanged) =>
    documentOf({
      Root: { oneOf: members(size) },
      ...named(size, (index) => ({
        type: 'object',
        required: index % 3 ? ['id'] : [],
        properties: { id: { type: 'string' }, [`f${index}`]: ref('Root'), ...(index === 3 && fieldN(isChanged)) },
      })),
    }),
  'a web of references, with a route for every fifth schema': (size, isChanged) =>
    documentOf(
      named(size, (index) => {
        const links = range(6).map((link) => [
          `to${link}`,
          { anyOf: [{ type: 'string' }, ref(`S${(index * (link * 6 + 1) + link + 1) % size}`)] },
        ])
        const properties = {
          [`id${index}`]: { type: 'string' },
          ...Object.fromEntries(links),
          ...(index === 3 && fieldN(isChanged)),
        }
        return { type: 'object', required: [`id${index}`], properties }
      }),
      range(size / 5).map((index) => `S${index * 5}`),
    ),
  'a long chain of references': (size, isChanged) =>
    documentOf({
      Root: ref(`S${size - 1}`),
      ...named(size, (index) => ({
        type: 'object',
        properties: index ? { next: ref(`S${index - 1}`) } : fieldN(isChanged),
      })),
    }),
}
