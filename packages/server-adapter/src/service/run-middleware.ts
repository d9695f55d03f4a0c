import { isBodyStream, type Outgoing, type Reply, release } from '../reply/outgoing.ts'
import { streamIn } from '../reply/source.ts'
import type { Around, Next, ValidatedReply } from './middleware.ts'
import type { Visit } from './visit.ts'

/** A refusal may have been written without a declaration. It is JSON then. */
const replyBehind = ({ reply, status, body }: Outgoing): Reply =>
  reply ?? { status, body: body && JSON.parse(body as string) }

function hasSameHeaders(a: Reply, b: Reply): boolean {
  const [ours, theirs] = [Object.entries(a.headers ?? {}), Object(b.headers)]
  const isSame = ours.length === Object.keys(theirs).length && ours.every(([name, value]) => theirs[name] === value)
  return isSame && a.cookies === b.cookies
}

/** The answer for what a middleware returns after `next` has given `inner`. Only what it has changed is validated anew. */
function amend(visit: Visit, inner: Outgoing, before: Reply, returned: Reply): Outgoing | Promise<Outgoing> {
  if (returned?.status === before.status && returned.body === before.body)
    return hasSameHeaders(returned, before) ? inner : visit.withHeadersOf(returned, before, inner)
  // The first stream has been started, so one that is made from it would lack its beginning.
  if (isBodyStream(inner.body) && streamIn(returned)) {
    visit.discard(returned)
    throw new Error('A middleware cannot put another stream in the place of a streamed reply')
  }
  return visit.encode(returned)
}

/** Runs a middleware around what follows it. Whatever it does, a reply that is not sent is released. */
export async function runMiddleware(around: Around, visit: Visit, onward: () => Promise<Outgoing>): Promise<Outgoing> {
  let following: Promise<Outgoing> | undefined
  let before: Reply | undefined
  let given: Reply | undefined
  let isOver = false
  let answer: Outgoing | undefined

  const next: Next = (added = {}) => {
    if (following || isOver) throw new Error('A middleware may call next() once, before it returns')
    visit.add(added)
    following = onward()
    const reply = following.then((outgoing) => {
      before = replyBehind(outgoing)
      // A copy, so that what the middleware changes in it can be seen.
      given = { ...before, headers: { ...before.headers } }
      return given as ValidatedReply<never>
    })
    // If the middleware does not wait for it, its failure is still thrown below.
    reply.catch(() => {})
    return reply
  }

  try {
    const returned = (await around(visit.guardInput() as never, next)) as Reply | undefined
    isOver = true
    if (!following && returned === undefined) throw new Error('A middleware must call next() or return a reply')
    const inner = await (returned === undefined ? following : following?.catch(() => undefined))
    answer = await (inner
      ? amend(visit, inner, before as Reply, returned ?? (given as Reply))
      : visit.encode(returned as Reply))
    return answer
  } finally {
    isOver = true
    following?.then(
      (inner) => inner.body === answer?.body || release(inner),
      () => {},
    )
  }
}
