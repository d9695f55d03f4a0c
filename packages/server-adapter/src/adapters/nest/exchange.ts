// One request on its way through Nest: the platform opens it, and two interceptors run the pipeline.
import { BadRequestException, type CallHandler, type ExecutionContext, type NestInterceptor } from '@nestjs/common'
import { defer, lastValueFrom, type Observable, switchMap, tap } from 'rxjs'
import { answer, decode } from '../../pipeline.ts'
import type { Outgoing, Reply } from '../../reply/outgoing.ts'
import type { Endpoint } from '../../service/endpoint.ts'
import type { Runtime } from '../../service/implement.ts'
import { refuse } from '../../service/recover.ts'
import type { Match } from '../../service/router.ts'
import type { Visit } from '../../service/visit.ts'
import type { NodeRequest } from '../node-request.ts'

export interface Exchange {
  runtime: Runtime
  match: Match<Endpoint>
  incoming: NodeRequest
  send(outgoing: Outgoing): void
  setHeaders(headers: Outgoing['headers']): void
  visit?: Visit
  /** What the controller's method has returned. */
  returned?: unknown
  isAnswered?: boolean
}

/** By the platform's own response object. */
export const exchanges: WeakMap<object, Exchange> = new WeakMap()

export const exchangeIn = (context: ExecutionContext): Exchange | undefined =>
  context.getType() === 'http' ? exchanges.get(context.switchToHttp().getResponse()) : undefined

/** Interceptors see a refused request as they would if a pipe had refused it. */
class Refused extends BadRequestException {
  readonly outgoing: Outgoing

  constructor(outgoing: Outgoing) {
    super('The request does not match the contract')
    this.outgoing = outgoing
  }
}

async function answerThrough(exchange: Exchange, next: CallHandler): Promise<void> {
  const { runtime, match, incoming } = exchange
  let thrown: unknown
  const outgoing = await answer(runtime, match, incoming, async (visit) => {
    exchange.visit = visit
    let reply: Reply
    try {
      reply = await lastValueFrom(next.handle(), { defaultValue: undefined })
    } catch (error) {
      if (error instanceof Refused) return error.outgoing
      visit.discard(exchange.returned)
      thrown = error
      throw error
    }
    return visit.encodeAcceptably(reply)
  })
  incoming.dropRest()
  if (outgoing.error) {
    exchange.setHeaders(outgoing.headers)
    // A filter can catch a class that is no Error, which the pipeline has wrapped.
    throw thrown !== undefined && outgoing.error.cause === thrown && !(thrown instanceof Error)
      ? thrown
      : outgoing.error
  }
  exchange.isAnswered = true
  exchange.send(outgoing)
}

/** Runs before every other interceptor, so that what they make of a reply is still validated. */
export const outermost: NestInterceptor = {
  intercept(context, next) {
    const exchange = exchangeIn(context)
    return exchange ? defer(() => answerThrough(exchange, next)) : next.handle()
  },
}

async function validate(visit: Visit): Promise<void> {
  try {
    await decode(visit)
  } catch (thrown) {
    throw new Refused(await refuse(visit, thrown))
  }
}

/** Validates the request where Nest's pipes would, just before the method runs. */
export function aroundMethod(context: ExecutionContext, next: CallHandler): Observable<unknown> {
  const exchange = exchangeIn(context)
  if (!exchange?.visit)
    throw new Error('A method with @Implement needs RoutelockModule.forRoot(), on Express or Fastify')
  const { visit } = exchange
  return defer(() => validate(visit)).pipe(
    switchMap(() => next.handle()),
    tap((reply) => {
      exchange.returned = reply
    }),
  )
}
