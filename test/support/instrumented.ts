// Serves one request under OpenTelemetry's HTTP instrumentation, which patches the process, and prints the spans.
import { once } from 'node:events'
import { createRequire } from 'node:module'
import { context, trace } from '@opentelemetry/api'
import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks'
import { HttpInstrumentation } from '@opentelemetry/instrumentation-http'
import { InMemorySpanExporter, SimpleSpanProcessor, TracerProvider } from '@opentelemetry/sdk-trace'
import { defineRoute } from '@routelock/contracts'
import { implement } from '@routelock/server-adapter'
import { toNodeListener } from '@routelock/server-adapter/node'
import { tracing } from '@routelock/server-adapter/otel'
import * as z from 'zod'

const exporter = new InMemorySpanExporter()
context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable())
trace.setGlobalTracerProvider(new TracerProvider({ spanProcessors: [new SimpleSpanProcessor({ exporter })] }))
new HttpInstrumentation().enable()

const params = z.object({ id: z.int() })
const get = defineRoute({ method: 'GET', params, path: ({ id }) => `/issues/${id}`, responses: { 204: null } })
const service = implement({ get }, { get: () => ({ status: 204 }) }, { guards: [tracing()] })
const server = createRequire(import.meta.url)('node:http')
  .createServer(toNodeListener(service))
  .listen(0, '127.0.0.1')
await once(server, 'listening')
await (await fetch(`http://127.0.0.1:${server.address().port}/issues/x`)).text()
server.closeAllConnections()
await once(server.close(), 'close')
const shown = ({ name, attributes, instrumentationScope }) => ({ name, attributes, scope: instrumentationScope.name })
console.log(JSON.stringify(exporter.getFinishedSpans().map(shown)))
