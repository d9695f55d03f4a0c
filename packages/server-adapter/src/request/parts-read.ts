import { promised } from '@routelock/contracts/internal-http'
import type { PartDecoder } from './decode-request.ts'
import type { Incoming } from './incoming.ts'

const PARTS = ['params', 'query', 'headers', 'cookies', 'body']

/** The parts of one request that guards have asked for. Each is validated once, and the handler gets that outcome. */
export class PartsRead {
  /** The route's decoders, with those that have run replaced by their outcomes. */
  readonly decoders: PartDecoder[]
  private readonly failures = new Set<unknown>()
  private readonly outcomes = new Map<string, Promise<unknown>>()

  constructor(decoders: PartDecoder[]) {
    this.decoders = decoders.map(({ part, decode }) => ({
      part,
      decode: (incoming, params) => this.outcomes.get(part) ?? this.keep(part, () => decode(incoming, params)),
    }))
  }

  private keep(part: string, decode: () => unknown): Promise<unknown> {
    const outcome = promised(decode)
    this.outcomes.set(part, outcome)
    outcome.catch((thrown) => this.failures.add(thrown))
    return outcome
  }

  /** A part that the route does not declare is `undefined`, as it is to the handler. */
  read(part: string, incoming: Incoming, params: object): Promise<unknown> {
    if (!PARTS.includes(part)) throw new TypeError(`read() takes one of ${PARTS.join(', ')}, and not ${String(part)}`)
    return Promise.resolve(this.decoders.find((decoder) => decoder.part === part)?.decode(incoming, params))
  }

  hasFailedWith(thrown: unknown): boolean {
    return this.failures.has(thrown)
  }
}
