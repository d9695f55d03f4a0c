import type { DecodedRequest } from '../request/decoded-request.ts'
import type { Incoming } from '../request/incoming.ts'
import type { Endpoint } from './endpoint.ts'
import type { AnyReply, GuardInput } from './guard.ts'

/** Runs an endpoint's guards in order, adding to the request's context. It gives the reply of one that answers. */
export async function runGuards(
  { guards, prepared }: Endpoint,
  incoming: Incoming,
  params: GuardInput['params'],
  request: DecodedRequest,
): Promise<AnyReply | undefined> {
  for (const guard of guards) {
    const outcome = await guard['~check']({
      route: prepared.route,
      // The types of `implement` have checked that each guard gets the context it needs.
      context: request.context as never,
      params,
      header: (name) => incoming.header(name.toLowerCase()),
      get signal() {
        return incoming.signal
      },
    })
    if (outcome === undefined) continue
    // A guard that returns `false` must not let the request through.
    if (typeof outcome !== 'object' || !outcome || !('status' in outcome || 'context' in outcome))
      throw new Error('A guard must return { context }, a reply, or nothing')
    if ('status' in outcome) return outcome
    request.context = { ...(request.context as object), ...outcome.context }
  }
}
