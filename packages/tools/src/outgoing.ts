// The last look at a request, once `defer` and the middlewares have added theirs. Whatever the instance sets wins.
import type { Middleware } from '@routelock/client'
import type { RouteWire, WrittenRequest } from '@routelock/contracts/internal'
import { type Credentials, type Field, headersIn, queryIn } from './credentials.ts'

/** Splits the query of a URL into the instance's fields, and a URL in which the model has no field of the same name. */
function settleQuery(url: string, written: string): { url: string; fields: Field[] } {
  const [, start = '', query = ''] = /^([^?]*)\??(.*)$/s.exec(url) as string[]
  const ofModel = queryIn(`?${written}`).map((field) => JSON.stringify(field))
  const pairs = query.split('&').flatMap((text) =>
    queryIn(`?${text}`).map((field) => {
      const index = ofModel.indexOf(JSON.stringify(field))
      if (index >= 0) ofModel.splice(index, 1)
      return { text, field, isOfModel: index >= 0 }
    }),
  )
  const fields = pairs.flatMap(({ field, isOfModel }) => (isOfModel ? [] : [field]))
  const kept = pairs.filter(({ field, isOfModel }) => !isOfModel || !fields.some(([name]) => name === field[0]))
  return { url: kept.length < pairs.length ? `${start}?${kept.map(({ text }) => text).join('&')}` : url, fields }
}

/** The wire and the middleware of one call. `secrets` gains the credentials that it sends. */
export function outgoing(
  wire: RouteWire,
  credentials: Credentials,
): { wire: RouteWire; middleware: Middleware; secrets: Set<string> } {
  const secrets = new Set<string>()
  let written: Pick<WrittenRequest, 'headers' | 'query'> = { headers: {}, query: '' }
  return {
    secrets,
    wire: {
      ...wire,
      // A call's own headers would replace those of the instance, so they are held back.
      async writeRequest(input, options) {
        const request = await wire.writeRequest(input, options)
        written = request
        return { ...request, headers: {} }
      },
    },
    middleware: (next) => (given, init) => {
      const headers = headersIn(init.headers)
      const { url, fields } = settleQuery(given, written.query)
      for (const field of headers) for (const secret of credentials.secretsIn('headers', field)) secrets.add(secret)
      for (const field of fields) for (const secret of credentials.secretsIn('query', field)) secrets.add(secret)
      const free = Object.entries(written.headers).filter(
        ([name]) => !headers.some(([own]) => own.toLowerCase() === name),
      )
      return next(url, {
        ...init,
        headers: Object.fromEntries([...headers, ...free.map(([name, value]) => [name, `${value}`])]),
      })
    },
  }
}
