// Finds the line on which each route is defined, by watching `defineRoute` and groups while the module runs.
import { readFileSync } from 'node:fs'
import { SourceMap } from 'node:module'
import { dirname, resolve } from 'node:path'
import type { Plugin } from 'esbuild'

export interface SourceLine {
  file: string
  line: number
}

const CONTRACTS = '@routelock/contracts'
const STACK = Symbol.for('routelock.stack')

const FRAME = /^\s*at (?:(?<name>.+?) \()?file:.*contracts\.mjs:(?<line>\d+):(?<column>\d+)/

const WATCHER = `
import * as contracts from '${CONTRACTS}'
export * from '${CONTRACTS}'
const marking = (define) => (...args) =>
  Object.defineProperty(define(...args), Symbol.for('routelock.stack'), { value: new Error().stack, configurable: true })
const watched = (group) => ({ ...group, route: marking(group.route), group: (own) => watched(group.group(own)) })
export const defineRoute = marking(contracts.defineRoute)
// Its route is a copy, which has only what is enumerable.
export const defineWebhook = (definition) => ({ ...contracts.defineWebhook(definition), [Symbol.for('routelock.stack')]: new Error().stack })
export const defineGroup = (definition) => watched(contracts.defineGroup(definition))
`

export const watchingDefinitions: Plugin = {
  name: 'watch-definitions',
  setup(bundler) {
    bundler.onResolve({ filter: /^@routelock\/contracts$/ }, ({ namespace, pluginData, resolveDir }) =>
      namespace === 'watcher' || pluginData ? undefined : { path: resolveDir, namespace: 'watcher' },
    )
    bundler.onLoad({ filter: /./, namespace: 'watcher' }, ({ path }) => ({ contents: WATCHER, resolveDir: path }))
  },
}

/** Reads a bundle's source map, and gives a way to ask where a route was defined. */
export function locator(bundle: string): (route: object) => SourceLine | undefined {
  const map = new SourceMap(JSON.parse(readFileSync(`${bundle}.map`, 'utf8')))
  return (route) => {
    const stack = `${(route as { [STACK]?: string })[STACK] ?? ''}`.split('\n').slice(2)
    const frames = stack.map((frame) => FRAME.exec(frame)?.groups).filter((frame) => frame !== undefined)
    // A frame with a name is that of a helper, which many routes share.
    const frame = frames.find(({ name }) => !name) ?? frames[0]
    const origin = frame && map.findOrigin(Number(frame.line), Number(frame.column))
    if (!origin || !('fileName' in origin)) return
    return { file: resolve(dirname(bundle), decodeURIComponent(origin.fileName)), line: origin.lineNumber }
  }
}
