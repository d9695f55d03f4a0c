import type { Outgoing, Reply } from '../reply/outgoing.ts'
import { isReply } from './guard.ts'
import { runMiddleware } from './run-middleware.ts'
import type { Authenticate } from './security.ts'
import type { Visit } from './visit.ts'

/** Gives the refusal, if there is one. */
async function runSecurity(authenticate: Authenticate, visit: Visit): Promise<Reply | undefined> {
  const { context, headers, refusal } = await authenticate(visit.guardInput())
  for (const added of headers) visit.add({ headers: added })
  if (!refusal) visit.add({ context })
  return refusal
}

/** Runs an endpoint's steps from one on, and then `last`, unless one of them answers. */
export async function runSteps(visit: Visit, last: (visit: Visit) => Promise<Outgoing>, from = 0): Promise<Outgoing> {
  const { steps } = visit.endpoint
  for (let index = from, step = steps[index]; step; step = steps[++index]) {
    if ('around' in step) return await runMiddleware(step.around, visit, () => runSteps(visit, last, index + 1))
    // The types of `implement` have checked that each guard gets the context it needs.
    const outcome = await ('check' in step
      ? step.check(visit.guardInput() as never)
      : runSecurity(step.authenticate, visit))
    if (outcome === undefined) continue
    if (isReply(outcome)) return visit.encode(outcome)
    visit.add(outcome as object)
  }
  return await last(visit)
}
