// A document's examples show what its server really sends and takes.
import type { BodyKind } from '@routelock/contracts'
import { type Convert, fromOpenWire, fromWire, kindsIn, type PreparedRoute } from '@routelock/contracts/internal'
import { essenceOf, issuesOf, withoutNames } from '@routelock/contracts/internal-http'
import type { Api, Media, Operation } from '../read-openapi/api.ts'
import { deref } from '../read-openapi/linked.ts'
import { pathInWords } from '../text/prose.ts'
import { readingsOf } from './example-values.ts'
import type { Harm } from './expression.ts'

/** Where and why the contracts refuse an example, if they do. */
async function objectionTo(example: unknown, { schema }: BodyKind, convert: Convert): Promise<string | undefined> {
  let objection: string | undefined
  for (const value of schema ? readingsOf(example) : [])
    try {
      await convert(schema as NonNullable<typeof schema>, 'json', value)
      return
    } catch (thrown) {
      const [issue] = issuesOf(thrown) ?? []
      const path = pathInWords(issue?.path ?? [])
      objection = `${path}: the document's own example fails its schema. ${issue?.message ?? thrown}`
    }
  return objection
}

function bodiesOf({ body, responses }: Operation, route: PreparedRoute): [string, Media[], BodyKind | undefined][] {
  return [
    ['request body', body, route.body],
    ...Object.entries(responses).map(([key, { content }]): ReturnType<typeof bodiesOf>[number] => [
      `${key} response body`,
      content,
      route.responses[key]?.body,
    ]),
  ]
}

export async function checkExamples(
  source: Api,
  written: Api,
  operations: { route: string; losses: Map<string, Harm> }[],
): Promise<void> {
  const routes = new Map([...(written.code?.routes ?? [])].map(([label, route]) => [withoutNames(label), route]))
  const outcomes = new Map(operations.map((operation) => [operation.route, operation]))
  for (const operation of source.operations) {
    const route = routes.get(withoutNames(operation.label))
    for (const [part, content, body] of route ? bodiesOf(operation, route) : [])
      for (const { type, schema = {}, examples } of content) {
        const kind = kindsIn(body).find(({ kind, contentType }) => kind === 'json' && contentType === essenceOf(type))
        for (const example of kind ? [...examples(), ...(deref(schema).examples ?? [])] : []) {
          const objection = await objectionTo(example, kind as BodyKind, operation.extensible ? fromOpenWire : fromWire)
          if (objection) outcomes.get(operation.label)?.losses.set(part + objection, 'refuses')
        }
      }
  }
}
