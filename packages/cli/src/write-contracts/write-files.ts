import { groupBy } from '../group-by.ts'
import type { Api, Operation } from '../read-openapi/api.ts'
import { Components, lossesOf, type Unit } from './components.ts'
import { Shared } from './shared.ts'
import { camelCase, docComment, enclose, kebabCase, Names } from './source.ts'
import { obstacleTo, writeRoute } from './write-route.ts'

export interface Imported {
  files: Map<string, string>
  /** Every operation of the document, with the name of its route if it has one. */
  operations: { route: string; name: string | undefined; lost: string[] }[]
}

const HELPERS = [
  'binary',
  'commaSeparated',
  'defineRoute',
  'extensible',
  'form',
  'multipart',
  'ndjson',
  'propertyCount',
  'response',
  'sse',
  'text',
  'uniqueItems',
]

/** The names that some code refers to: its words, less strings, expressions, comments, members and keys. */
function referencesIn(code: string): Set<string> {
  const tokens =
    /'(?:\\.|[^'\\])*'|`(?:\\.|[^`\\])*`|\.regex\(\/.*\/u?\)|\/\*[\s\S]*?\*\/|\(\{[^\n]*\}\) =>|\.\.\.|\.\w+|[\w$]+\??:(?= )|([A-Za-z_][\w$]*)/g
  return new Set([...code.matchAll(tokens)].flatMap(([, name]) => name ?? []))
}

function withImports(pieces: string[], sources: [module: string, names: string[]][]): string {
  const code = pieces.join('\n')
  const used = referencesIn(code)
  const imports = [['@routelock/contracts', HELPERS] as const, ['zod', ['z']] as const, ...sources].flatMap(
    ([module, names]) => {
      const needed = names.filter((name) => used.has(name)).sort()
      // A named `z` would keep all of zod in an esbuild bundle.
      const clause = module === 'zod' ? 'import * as z' : enclose('import {', needed, '}')
      return needed.length ? `${clause} from '${module}'\n` : []
    },
  )
  return `${imports.join('')}${imports.length ? '\n' : ''}${code}`
}

const nameFor = ({ operationId, method, path }: Operation) =>
  camelCase(operationId ?? '') || camelCase(`${method.toLowerCase()} ${path.replaceAll('{', ' by ')}`)

/** Routes are grouped by their first tag, or else by the first word of their path. */
const groupOf = ({ tags, path }: Operation) =>
  kebabCase(tags[0] ?? path.split('/').find((segment) => /^(?!api$|v\d+$)\w/.test(segment)) ?? '')

/** Turns a document into the source files of its contracts. */
export function writeFiles(api: Api): Imported {
  const names = new Names()
  const components = new Components(names)
  const shared = new Shared(names)
  const shapes = new Map<string, string>()
  const operations: Imported['operations'] = []
  const routes: { group: string; code: string }[] = []

  for (const operation of api.operations) {
    const shape = operation.label.replace(/\{[^}]*\}/g, '{}')
    const obstacle =
      obstacleTo(operation) ?? (shapes.has(shape) && `it matches the same requests as ${shapes.get(shape)}`)
    if (obstacle) {
      operations.push({ route: operation.label, name: undefined, lost: [`the whole operation: ${obstacle}`] })
      continue
    }
    shapes.set(shape, operation.label)
    const unit: Unit = { uses: new Set(), losses: new Set() }
    const name = names.claim(nameFor(operation), 'Route')
    const definition = writeRoute(operation, unit, components, shared)
    const lost = lossesOf(unit)
    const words = [
      operation.summary,
      lost.length > 0 && `Not carried over:\n${lost.map((loss) => `- ${loss}`).join('\n')}`,
    ]
      .filter(Boolean)
      .join('\n\n')
    operations.push({ route: operation.label, name, lost })
    routes.push({
      group: groupOf(operation),
      code: `${docComment(words, operation.deprecated)}export const ${name} = defineRoute(${definition})\n`,
    })
  }

  const schemas: [string, string[]] = ['./schemas.js', components.written.map(({ name }) => name)]
  const files = new Map<string, string>()
  // Windows cannot hold files with the last few of these names.
  const fileNames = new Names(['index', 'schemas', 'shared', 'aux', 'con', 'nul', 'prn'])
  if (components.written.length)
    files.set(
      'schemas.ts',
      withImports(
        components.written.map(({ code }) => code),
        [],
      ),
    )
  for (const [group, members] of groupBy(routes, ({ group }) => group))
    files.set(
      `${fileNames.claim(group || 'routes', '-routes')}.ts`,
      withImports(
        members.map(({ code }) => code),
        [schemas, ['./shared.js', [...shared.declared.values()]]],
      ),
    )
  const exports = [...files.keys()].sort().map((file) => `export * from './${file.replace(/\.ts$/, '.js')}'\n`)
  if (shared.declared.size)
    files.set(
      'shared.ts',
      withImports(
        [...shared.declared].map(([code, name]) => `export const ${name} = ${code}\n`),
        [schemas],
      ),
    )
  files.set('index.ts', exports.join('') || 'export {}\n')
  return { files, operations }
}
