import { andThen } from '@routelock/contracts/internal-http'
import type { Outgoing, Reply } from '../reply/outgoing.ts'
import { isReply, settling } from './guard.ts'
import { runMiddleware } from './run-middleware.ts'
import type { Admission } from './security.ts'
import type { Step } from './steps.ts'
import type { Visit } from './visit.ts'

/** Gives the refusal, if there is one. */
function admit(visit: Visit, { context, headers, refusal }: Admission): Reply | undefined {
  for (const added of headers) visit.add({ headers: added })
  if (context && !refusal) visit.add({ context })
  return refusal
}

function check(visit: Visit, step: Exclude<Step, { around: unknown }>): unknown {
  // The types of `implement` have checked that each guard gets the context it needs.
  if ('check' in step) return settling(step.check(visit.guardInput() as never))
  if ('native' in step) {
    if (!visit.request.runNative) throw new Error('A guard from fromExpress runs only under toExpressMiddleware')
    return visit.request.runNative(step.native).then(() => visit.takeParams())
  }
  const tried = step.authenticate((added, scopes) =>
    visit.guardInput(added ? Object.assign({}, visit.input.context, added) : undefined, scopes),
  )
  return andThen(tried, (admission) => admit(visit, admission))
}

/** Runs an endpoint's steps from one on, and then `last`, unless one of them answers. It may throw at once. */
export function runSteps(
  visit: Visit,
  last: (visit: Visit) => Promise<Outgoing>,
  index = 0,
): Outgoing | Promise<Outgoing> {
  const step = visit.endpoint.steps[index]
  if (!step) return last(visit)
  if ('around' in step) return runMiddleware(step.around, visit, () => runSteps(visit, last, index + 1))
  return andThen(check(visit, step), (outcome) => {
    if (outcome !== undefined && isReply(outcome)) return visit.encode(outcome)
    if (outcome) visit.add(outcome)
    return runSteps(visit, last, index + 1)
  })
}
