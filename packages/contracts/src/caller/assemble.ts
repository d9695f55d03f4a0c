import { andThen } from '../maybe-promise.ts'
import type { PreparedResponse, PreparedRoute } from '../route/prepared-route.ts'
import { forStatus } from '../route/status.ts'
import { type CallerRoute, type Conversion, converterFor } from './conversion.ts'
import type { ResponseReader, RouteWire } from './route-wire.ts'
import { writeRequest, writeUrl } from './write-request.ts'

function readerOf(prepared: CallerRoute, declared: PreparedResponse, contentType: string | null): ResponseReader {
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

export function assemble(parts: Omit<PreparedRoute, 'unusual'>, conversion: Conversion): RouteWire {
  const prepared = { ...parts, ...conversion, warned: new Set<string>() }
  const { route, template, responses } = prepared
  return {
    route,
    prepared,
    template: template.text,
    streamed: Object.values(responses).some(({ body }) => body?.streamed),
    accept: prepared.asked?.accept,
    redirects: /^30[12378]/.test(Object.keys(responses)[0] as string),
    writeUrl: (input) => writeUrl(prepared, input),
    writeRequest: (input, options) => writeRequest(prepared, input, options),
    readerFor({ status, headers }) {
      const declared = forStatus(responses, status)
      return declared && readerOf(prepared, declared, headers.get('content-type'))
    },
  }
}
