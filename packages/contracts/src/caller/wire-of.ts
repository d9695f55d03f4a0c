// The wire of a route that has its schemas.
import { type PreparedResponse, type PreparedRoute, prepareRoute } from '../route/prepare.ts'
import type { Route } from '../route/route.ts'
import { forStatus } from '../route/status.ts'
import { andThen } from '../soon.ts'
import { converterFor } from './converter-for.ts'
import type { ResponseReader, RouteWire } from './route-wire.ts'
import { writeRequest, writeUrl } from './write-request.ts'

function readerOf(prepared: PreparedRoute, declared: PreparedResponse, contentType: string | null): ResponseReader {
  const body = declared.body?.readerFor?.(contentType) ?? declared.body
  return {
    body,
    read(response, content, call) {
      const fromWire = converterFor(prepared, false, call.options, () => `responses.${response.status}`)
      return andThen(declared.headers && declared.readHeaders?.(response.headers, fromWire), (headers) => {
        const read = body ? body.read(response, content, { ...call, fromWire }) : declared.nothing
        return andThen(read, (value) => ({ body: value, headers }))
      })
    },
  }
}

function assemble(prepared: PreparedRoute): RouteWire {
  const { route, template, responses } = prepared
  return {
    route,
    template: template.text,
    streamed: Object.values(responses).some(({ body }) => body?.streamed),
    redirects: /^30[12378]/.test(Object.keys(responses)[0] as string),
    writeUrl: (input) => writeUrl(prepared, input),
    writeRequest: (input, options) => writeRequest(prepared, input, options),
    readerFor({ status, headers }) {
      const declared = forStatus(responses, status)
      return declared && readerOf(prepared, declared, headers.get('content-type'))
    },
  }
}

const wires = new WeakMap<Route, RouteWire>()

/** It throws on a mistake in the definition, and names the route by `name`. */
export function wireOf(route: Route, name?: string): RouteWire {
  if (!wires.has(route)) wires.set(route, assemble(prepareRoute(route, name)))
  return wires.get(route) as RouteWire
}
