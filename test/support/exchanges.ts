// Sends one value through a real client and server, in each place where values travel.
import { send } from '@routelock/client'
import { implement } from '@routelock/server-adapter'
import { toNodeListener } from '@routelock/server-adapter/node'
import wretch from 'wretch'
import { PLACES } from './generator/places.ts'
import { post } from './routes.ts'
import { listen } from './servers.ts'

/** Starts one server for many exchanges. */
export async function exchanges() {
  let listener
  const url = await listen((...args) => listener(...args))

  /**
   * Gives what the receiver `got`, or the `issues` and who `refused`, with the text that was on the
   * `wire`. `tamper` may change the request on its way.
   */
  return async function exchange(place, schema, value, { limits, tamper } = {}) {
    const { part, isReply, route: partsOf } = PLACES[place]
    const route = post(partsOf(schema))
    const outcome = { warnings: [], wire: '' }
    const onWarning = (warning) => outcome.warnings.push(warning)
    const onError = (error) => Object.assign(outcome, { refused: 'sender', issues: error.issues, error })
    const handler = (input) => {
      if (isReply) return { status: 200, [part]: value }
      outcome.got = input[part]
      return { status: 204 }
    }
    listener = toNodeListener(implement({ route }, { route: handler }, { onError, onWarning, limits }))
    const spy = (next) => async (target, options) => {
      const sent = (await tamper?.(target, options)) ?? [target, options]
      const answer = await next(...sent)
      const [source, headers] = isReply
        ? [answer.clone(), [...answer.headers]]
        : [new Response(options.body), options.headers]
      outcome.wire =
        part === 'body' ? await source.text() : part === 'headers' ? JSON.stringify(headers) : target.slice(url.length)
      return answer
    }
    const result = await send(wretch(url), route, isReply ? {} : { [part]: value }, { middlewares: [spy], onWarning })
    outcome.status = result.response?.status
    if (result.ok && isReply) outcome.got = result[part]
    else if (!result.ok && !outcome.refused)
      Object.assign(outcome, {
        refused: result.response ? 'receiver' : 'sender',
        issues: result.issues,
        error: result.cause,
      })
    return outcome
  }
}
