// The tests of the client, and those that drive a server with it, once more with every route compiled.
import { beforeEach, describe, vi } from 'vitest'

vi.mock('@routelock/client', async () => {
  const client = await import('@routelock/client/compiled')
  const runtime = await import('@routelock/contracts/runtime')
  const { wireOf } = await import('@routelock/contracts/runtime-original')
  const { mapRoutes } = await import('@routelock/contracts/internal-http')
  const { writeModule } = await import('../../packages/cli/src/compile/write-module.ts')

  /** The tests make their routes as they go, so the module that the command would write is run in place. */
  function compile(route) {
    const body = writeModule([{ route, name: 'route', keys: ['route'] }])
      .code.replace(/^import (\{.*\}) from .*/m, (_, names) => `const ${names.replaceAll(' as ', ': ')} = runtime`)
      .replace("import('./original.js')", 'Promise.resolve(original)')
      .replace(/^export \{ (\S+).*/m, 'return $1')
    const wire = new Function('runtime', 'original', body)(runtime, { routes: { route }, wireOf })['~wire']()
    // The tests know a route by its original.
    return Object.defineProperty(wire, 'route', { get: () => route, set() {} })
  }

  const wires = new WeakMap()
  const asCompiled = (route) => ({
    ...route,
    '~wire': () => wires.get(route) ?? wires.set(route, compile(route)).get(route),
  })

  return {
    ...client,
    createClient: (http, routes, options) => client.createClient(http, mapRoutes(routes, asCompiled) ?? {}, options),
    send: (http, route, ...rest) => client.send(http, asCompiled(route), ...rest),
    urlOf: (route, input) => client.urlOf(asCompiled(route), input),
  }
})

const suites = import.meta.glob([
  '../../packages/client/test/*.test.ts',
  '!**/runtimes.isolated.test.ts',
  '../../packages/contracts/test/{extensible-routes,forms,groups.cli,json-text,narrow,optional-body}.test.ts',
  '../../packages/server-adapter/test/conformance/{bodies,cookies,deprecation,media,replies,security,streams}.test.ts',
])

beforeEach(({ task, skip }) => {
  skip(/cannot wait$/.test(task.name), 'An asynchronous refinement is left to the server')
  const needsCodec = /^a key of (?!bytes|a bigint).* is plain data|runs for one key only/
  skip(needsCodec.test(task.name), 'Until a route has loaded its original, an instance equals only itself')
})

for (const [file, load] of Object.entries(suites)) describe(file, load)
