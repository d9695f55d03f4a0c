import { type PreparedResponse, type PreparedRoute, refusalFor } from '@routelock/contracts/internal'
import { byStatus, forStatus, INVALID_REQUEST_TYPE } from '@routelock/contracts/internal-http'
import type { Describer } from '../describe/describe.ts'
import type { JsonSchema } from '../json-schema.ts'
import { contentOf } from './content.ts'
import { contentsOf, splitFields } from './parameters.ts'
import { REASONS } from './reasons.ts'

const INVALID_REQUEST: JsonSchema = {
  description: 'An RFC 9457 problem document that lists how the request breaks the contract.',
  type: 'object',
  properties: {
    type: { type: 'string', const: INVALID_REQUEST_TYPE },
    title: { type: 'string' },
    status: { type: 'integer', const: 400 },
    issues: {
      type: 'array',
      items: {
        type: 'object',
        properties: {
          in: { type: 'string', enum: ['params', 'query', 'headers', 'body'] },
          path: { type: 'array', items: { type: ['string', 'integer'] } },
          message: { type: 'string' },
        },
        required: ['in', 'path', 'message'],
      },
    },
  },
  required: ['type', 'title', 'status', 'issues'],
}

function responseOf(
  key: string,
  { body, headers, description }: PreparedResponse,
  describer: Describer,
): Record<string, unknown> {
  const { fields, rest } = splitFields(headers, describer)
  return {
    description: description ?? REASONS[key] ?? `Status ${key}`,
    headers: fields.length
      ? Object.fromEntries(
          fields.map(({ name, description, required, ...field }) => [
            name,
            { description, required: required || undefined, ...contentsOf(field) },
          ]),
        )
      : undefined,
    content: body && contentOf(body, describer, true),
    'x-routelock': rest && { headers: rest },
  }
}

export function responsesOf({ route, body, responses }: PreparedRoute, describer: Describer): object {
  const described = byStatus<object>()
  for (const key of Object.keys(responses).sort())
    described[key.replace('xx', 'XX')] = responseOf(key, responses[key] as PreparedResponse, describer)
  if (!(route.params || route.query || route.headers || route.cookies || body) || refusalFor(responses, 400, true))
    return described

  // The adapter answers invalid input by itself, beside whatever the route declares for 400.
  const declared = forStatus(responses, 400)
  const own = declared
    ? responseOf('400', declared, describer)
    : { description: 'The request does not match the contract' }
  describer.components['Routelock.InvalidRequest'] = INVALID_REQUEST
  const mark = { 'x-routelock': { adapter: true } }
  const problem = { schema: { $ref: '#/components/schemas/Routelock.InvalidRequest' }, ...(responses[400] && mark) }
  described[400] = {
    ...own,
    content: { ...(own.content as object), 'application/problem+json': problem },
    ...(!responses[400] && mark),
  }
  return described
}
