import { $ZodOptional } from 'zod/v4/core'
import { type Breach, type Issue, issuesOf, type Part } from './issue.ts'
import type { Payload } from './kinds/body-kind.ts'
import { writePath } from './path-template.ts'
import { mistake, type PreparedRoute } from './prepare.ts'
import type { Schema } from './schema.ts'
import { writeUrlEncoded } from './wire/fields.ts'
import { type HeaderValues, writeHeaders } from './wire/headers.ts'
import { create, type Node, nodeOf, rebuild } from './wire/node.ts'
import { parseAs, parseBody } from './wire/parse.ts'

export interface EncodedRequest {
  path: string
  search: string
  /** The call's own headers. Those that describe the body are in `payload`. */
  headers: HeaderValues
  payload: Payload | undefined
}

export type Input = { [Key in Part]?: unknown }

/** Validates a caller's input and writes it for the wire. A breach lists the issues of all parts. */
export async function encodeRequest(
  { route, template, body }: PreparedRoute,
  input: Input,
  supplied?: readonly string[],
): Promise<EncodedRequest> {
  const issues: Issue[] = []
  const attempt = async <T>(part: Part, encode: () => T): Promise<Awaited<T> | undefined> => {
    try {
      return await encode()
    } catch (thrown) {
      issues.push(...(issuesOf(thrown) ?? [{ in: part, path: [], message: `${thrown}` }]).slice(0, 100))
    }
  }
  const { params, query, headers } = route
  const wireParams = params && (await attempt('params', () => parseAs('params')(params, 'params', true, input.params)))
  let path = template.text
  try {
    if (wireParams) path = writePath(route, template, wireParams, input.params as Record<string, unknown>)
  } catch (thrown) {
    const found = issuesOf(thrown)
    if (!found) throw mistake(route, thrown, '', path)
    issues.push(...found)
  }
  const encoded = {
    path,
    search:
      (query &&
        (await attempt('query', async () =>
          writeUrlEncoded(await parseAs('query')(query, 'fields', true, input.query ?? {})),
        ))) ??
      '',
    headers:
      (headers &&
        (await attempt('headers', async () =>
          writeHeaders(
            await parseAs('headers')(
              supplied ? leavingOut(headers, supplied) : headers,
              'headers',
              true,
              input.headers ?? {},
            ),
          ),
        ))) ??
      {},
    payload: body && (await attempt('body', () => body.write(input.body, parseBody, true))),
  }
  if (issues.length) throw { '~issues': issues } satisfies Breach
  return encoded
}

const relaxed = new WeakMap<Schema, Record<string, Node>>()

/** The headers schema with the supplied names made optional. Rules across fields are left to the server. */
function leavingOut(schema: Schema, supplied: readonly string[]): Schema {
  const known = relaxed.get(schema) ?? {}
  const names = `${supplied}`.toLowerCase()
  relaxed.set(schema, known)
  known[names] ??= relax(nodeOf(schema), names.split(','))
  return known[names]
}

function relax(node: Node, names: string[]): Node {
  const { def } = node._zod
  if (def.in && !def.reverseTransform) return relax(def.in, names)
  if (!def.shape) return node
  const fields = Object.entries(def.shape).map(([key, innerType]) => [
    key,
    names.includes(key.toLowerCase()) ? create($ZodOptional, { type: 'optional', innerType }) : innerType,
  ])
  return rebuild(node, { shape: Object.fromEntries(fields), checks: [] })
}
