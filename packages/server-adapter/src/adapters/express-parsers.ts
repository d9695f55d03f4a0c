// What becomes of a request whose body one of Express's parsers has refused. The refusal stands, with one exception.
import type { IncomingMessage, ServerResponse } from 'node:http'
import { parseJson } from '@routelock/contracts/internal'
import type { Outgoing } from '../reply/outgoing.ts'
import { Refusal, tooLarge, unsupportedCharset } from '../request/refusal.ts'
import type { Runtime } from '../service/implement.ts'
import { recover } from '../service/recover.ts'
import { Visit } from '../service/visit.ts'
import type { Leniency } from './express-habits.ts'
import { type ExpressNext, type ExpressRequest, locateOnExpress, restart } from './express-routing.ts'
import { NodeRequest } from './node-request.ts'
import { writeResponse } from './node-response.ts'

/** What the parsers pass on. */
interface ParserError {
  name?: string
  type?: string
  body?: unknown
  limit?: number
}

interface ParserHabits {
  leniency?: Leniency | undefined
  write?(response: ServerResponse, outgoing: Outgoing): void
  /** Whether the app's error handlers answer for its parsers. */
  forwards?: boolean | undefined
}

/** The text of each body that a strict parser has read and verified, and then refused for being no object or array. */
const bareValues = new WeakMap<IncomingMessage, string>()

/** Gives the text of a bare JSON value, throws the refusal of a body that is wrong, and otherwise leaves it to the app. */
function bareValueIn({ name, type, body, limit = 0 }: ParserError): string | undefined {
  if (type === 'entity.too.large') throw tooLarge(limit)
  if (type === 'parameters.too.many') throw new Refusal(413, 'The form has too many fields')
  if (type === 'charset.unsupported') throw unsupportedCharset()
  if (type === 'encoding.unsupported') throw new Refusal(415, 'The Content-Encoding is not supported')
  if (type !== 'entity.parse.failed' || name !== 'SyntaxError' || typeof body !== 'string') return
  const value = parseJson(body)
  return value === null || (typeof value !== 'object' && value !== undefined) ? body : undefined
}

/**
 * After a parser's error, Express skips every middleware, those that check credentials too. So a refusal is answered
 * with no guard or handler, and a request with a bare value starts again, with its body out of the parser's way.
 */
export function answerParser(
  runtime: Runtime,
  error: unknown,
  request: ExpressRequest,
  response: ServerResponse,
  next: ExpressNext,
  { leniency, write = writeResponse, forwards }: ParserHabits = {},
): void {
  const located = !bareValues.has(request) && locateOnExpress(runtime, request, 0, leniency)
  if (typeof located !== 'object') return void next(error)
  let text: string | undefined
  try {
    text = bareValueIn(Object(error))
  } catch (refusal) {
    if (forwards) return void next(error)
    const incoming = new NodeRequest(request, response, located.target, () => {})
    incoming.dropRest()
    recover(new Visit(runtime, located.match.target, incoming), refusal)
      .then((outgoing) => write(response, outgoing))
      .catch(next)
    return
  }
  if (text === undefined) return void next(error)
  bareValues.set(request, text)
  // The parsers of Express 4 look at this flag, and those of 5 at the end of the stream.
  if (!restart(Object.assign(request, { _body: true }), response, request.originalUrl ?? '')) next(error)
}

/** Takes over what a body parser has done. */
export const takeBody = (incoming: NodeRequest, request: IncomingMessage): void =>
  incoming.takeParsed(bareValues.get(request))
