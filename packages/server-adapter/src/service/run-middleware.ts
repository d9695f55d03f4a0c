import { promised } from '@routelock/contracts/internal-http'
import { isBodyStream, type Outgoing, type Reply, release } from '../reply/outgoing.ts'
import { streamIn } from '../reply/source.ts'
import { isStored, type StoredReply } from '../reply/stored-reply.ts'
import type { Around, Next, ValidatedReply } from './middleware.ts'
import { refuse } from './recover.ts'
import type { Visit } from './visit.ts'

/** A refusal may have been written without a declaration. It is JSON then. */
const replyBehind = ({ reply, status, body }: Outgoing): Reply =>
  reply ?? { status, body: body && JSON.parse(body as string) }

function hasSameHeaders(a: Reply, b: Reply): boolean {
  const names = Object.keys(a.headers ?? {})
  return (
    a.cookies === b.cookies &&
    names.length === (b.headers ? Object.keys(b.headers).length : 0) &&
    names.every((name) => Object(a.headers)[name] === Object(b.headers)[name])
  )
}

/** What `next` gives. It is a copy, so that what a middleware changes in it can be seen. */
class GivenReply implements ValidatedReply<never> {
  declare readonly status: number
  declare headers: Record<string, unknown>
  readonly #outgoing: Outgoing
  readonly #visit: Visit

  constructor(reply: Reply, outgoing: Outgoing, visit: Visit) {
    Object.assign(this, reply)
    this.headers = { ...reply.headers }
    this.#outgoing = outgoing
    this.#visit = visit
  }

  toJSON(): StoredReply {
    return this.#visit.store(this.#outgoing)
  }
}

/** A reply that is made from a replayed one, with another body or status, is a new one and has to be validated. */
function asNew(returned: Reply, before: Reply): Reply {
  if (!isStored(before) || !isStored(returned) || returned['~sent'] !== before['~sent']) return returned
  const { '~sent': _, ...reply } = returned
  return reply
}

const ignore = () => {}

/** The answer for what a middleware returns after `next` has given `inner`. Only what it has changed is validated anew. */
function amend(visit: Visit, inner: Outgoing, before: Reply, returned: Reply): Outgoing | Promise<Outgoing> {
  const isSameBody = returned?.status === before.status && returned.body === before.body
  // A stored reply's headers have been written already, so they cannot be compared with a handler's.
  if (isSameBody && (isStored(before) || !isStored(returned)))
    return hasSameHeaders(returned, before) ? inner : visit.withHeadersOf(returned, before, inner)
  // The first stream has been started, so one that is made from it would lack its beginning.
  if (isBodyStream(inner.body) && streamIn(returned)) {
    visit.discard(returned)
    throw new Error('A middleware cannot put another stream in the place of a streamed reply')
  }
  return visit.encodeAcceptably(asNew(returned, before))
}

/** Runs a middleware around what follows it. Whatever it does, a reply that is not sent is released. */
export async function runMiddleware(
  around: Around,
  visit: Visit,
  onward: () => Outgoing | Promise<Outgoing>,
): Promise<Outgoing> {
  let following: Promise<unknown> | undefined
  let inner: Outgoing | undefined
  let before: Reply | undefined
  let given: GivenReply | undefined
  let isOver = false
  let answer: Outgoing | undefined

  function take(outgoing: Outgoing): ValidatedReply<never> {
    inner = outgoing
    before = replyBehind(outgoing)
    given = new GivenReply(before, outgoing, visit)
    return given
  }

  const next: Next = (added) => {
    if (following || isOver) throw new Error('A middleware may call next() once, before it returns')
    if (added) visit.add(added)
    const reply = promised(onward).then(take, (thrown) => {
      // Invalid input is a reply to the middlewares around, whether a later guard or the handler's turn has found it.
      if (!visit.parts?.hasFailedWith(thrown)) throw thrown
      return refuse(visit, thrown).then(take)
    })
    // If the middleware does not wait for it, its failure is still thrown below.
    reply.catch(ignore)
    following = reply
    return reply
  }

  try {
    const returned = (await around(visit.guardInput() as never, next)) as Reply | undefined
    isOver = true
    if (!following && returned === undefined) throw new Error('A middleware must call next() or return a reply')
    if (!inner) await (returned === undefined ? following : following?.catch(ignore))
    const written = inner
      ? amend(visit, inner, before as Reply, returned ?? (given as Reply))
      : visit.encodeAcceptably(returned as Reply)
    answer = written instanceof Promise ? await written : written
    return answer
  } finally {
    isOver = true
    const releaseUnsent = () => inner && inner.body !== answer?.body && release(inner)
    if (inner) releaseUnsent()
    else following?.then(releaseUnsent, ignore)
  }
}
