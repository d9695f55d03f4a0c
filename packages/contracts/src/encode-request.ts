import { type Breach, issuesIn, type Part, type ValidationIssue } from './issue.ts'
import type { Payload } from './kinds/body-kind.ts'
import { expectTemplate, writePath } from './path-template.ts'
import { mistake, PLACES, type PreparedRoute } from './prepare.ts'
import type { Schema } from './schema.ts'
import { writeUrlEncoded } from './wire/fields.ts'
import { type HeaderValues, writeHeaders } from './wire/headers.ts'
import { type Node, optional, rebuild } from './wire/node.ts'
import { oncePerSchema, parse } from './wire/parse.ts'

/** Each part as it goes on the wire. */
export interface EncodedRequest {
  params: string
  query: string
  /** The call's own headers. Those that describe the body are with the body. */
  headers: HeaderValues
  body?: Payload | undefined
}

export type Input = { [Key in Part]?: unknown }

const PARTS = ['params', 'query', 'headers', 'body'] as const

/** Validates a caller's input and writes it for the wire. A breach lists the issues of all parts. */
export async function encodeRequest(
  { route, template, body }: PreparedRoute,
  input: Input,
  supplied?: readonly string[],
): Promise<EncodedRequest> {
  const encoded: Input = { params: template.text, query: '', headers: {} }
  let issues: ValidationIssue[] = []
  try {
    // Markers cannot show a branch on one particular value, so each call's values are tried as well.
    expectTemplate(route, template, (name) => Object(input.params)[name])
  } catch (cause) {
    throw mistake(route, cause, '', template.text)
  }
  for (const part of PARTS) {
    const schema = route[part] as Schema | undefined
    if (!schema) continue
    try {
      let wire =
        part === 'body'
          ? body?.write(input.body, parse, true)
          : parse(
              supplied && part === 'headers' ? leavingOut(schema, `${supplied}`) : schema,
              PLACES[part],
              true,
              input[part] ?? {},
              part,
            )
      if (wire instanceof Promise) wire = await wire
      encoded[part] =
        part === 'body'
          ? wire
          : part === 'query'
            ? writeUrlEncoded(wire)
            : part === 'headers'
              ? writeHeaders(wire)
              : writePath(template, wire)
    } catch (thrown) {
      issues = issues.concat(issuesIn(thrown, part))
    }
  }
  if (issues.length) throw { '~issues': issues } satisfies Breach
  return encoded as EncodedRequest
}

/** The headers schema with the supplied names made optional. Rules across fields are left to the server. */
const leavingOut = /* @__PURE__ */ oncePerSchema((node, names: string): Node => {
  const { def } = node._zod
  if (!def.shape) return def.in && !def.reverseTransform ? leavingOut(def.in, names) : node
  const shape = { ...def.shape }
  for (const key in shape)
    if (names.toLowerCase().split(',').includes(key.toLowerCase())) shape[key] = optional(shape[key] as Node)
  return rebuild(node, { shape, checks: [] })
})
