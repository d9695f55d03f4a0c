// Between msw and the server's pipeline. A browser's `Request` hides `Cookie`, and its `Response` drops `Set-Cookie`, so
// the fetch adapter cannot carry either.
import { decodeIfValid } from '@routelock/contracts/internal-http'
import type { Service } from '@routelock/server-adapter'
import { answerAny, headerLines, runtimeOf, type Target, WebRequest } from '@routelock/server-adapter/internal'
import { HttpResponse } from 'msw'

const pairsIn = (header: string | null | undefined) => header?.split(/;\s*/).filter(Boolean) ?? []

const nameOf = (pair: string) => pair.replace(/=.*/s, '')

/** The request's own cookies, and those that msw has found. It decodes the document's, but not the ones that it has stored. */
function cookieHeader(request: Request, found: Record<string, string>): string {
  const own = pairsIn(request.headers.get('cookie'))
  const inDocument = pairsIn(globalThis.document?.cookie)
  const added = Object.entries(found)
    .filter(([name]) => !own.map(nameOf).includes(name))
    .map(([name, value]) => inDocument.find((pair) => decodeIfValid(pair) === `${name}=${value}`) ?? `${name}=${value}`)
  return [...own, ...added].join('; ')
}

class InterceptedRequest extends WebRequest {
  cookie = ''

  override header(name: string): string | undefined {
    return name.toLowerCase() === 'cookie' ? this.cookie || undefined : super.header(name)
  }

  override headers(): object {
    return { ...super.headers(), ...(this.cookie && { cookie: this.cookie }) }
  }
}

/** Answers from a copy of the request, so that the original can still be read, bypassed or passed on. */
export async function answer(
  service: Service<never>,
  { request, cookies }: { request: Request; cookies: Record<string, string> },
  target: Target,
  context: object,
): Promise<Response> {
  const incoming = new InterceptedRequest(request.clone(), target, () => context, undefined)
  incoming.cookie = cookieHeader(request, cookies)
  const { status, headers, body } = incoming.reply(await answerAny(runtimeOf(service), incoming))
  const isWhole = typeof body === 'string' || body instanceof Uint8Array
  const length = isWhole && { 'content-length': `${new Blob([body as BlobPart]).size}` }
  return new HttpResponse(body, { status, headers: headerLines({ ...headers, ...length }) })
}
