// The import statements that a piece of generated code needs.
import { posix } from 'node:path'
import { enclose, HELPER, HELPERS, type Names } from './source.ts'

/** The names that some code refers to: its words, less strings, expressions, comments, members and keys. */
function referencesIn(code: string): Set<string> {
  const tokens =
    /'(?:\\.|[^'\\])*'|`(?:\\.|[^`\\])*`|\.regex\(\/.*\/u?\)|\/\*[\s\S]*?\*\/|\(\{[^\n]*\}\) =>|\.\.\.|\.\w+|[\w$]+\??:(?= )|([A-Za-z_][\w$]*)/g
  return new Set([...code.matchAll(tokens)].flatMap(([, name]) => name ?? []))
}

export interface Layout {
  /** The file that declares each name, without its extension. */
  homes: Map<string, string>
  names: Names
  /** What an import's path ends in. */
  extension: string
}

export function pathTo(file: string, from: string, { extension }: Layout): string {
  const path = posix.relative(posix.dirname(from), file)
  return `${path.startsWith('.') ? '' : './'}${path}${extension}`
}

export function withImports(file: string, pieces: string[], layout: Layout): string {
  const helpers = new Set<string>()
  const code = pieces.join('\n').replace(new RegExp(`${HELPER}(\\w+)`, 'g'), (_, name) => {
    const alias = layout.names.has(name) ? `${name}$` : name
    helpers.add(alias === name ? name : `${name} as ${alias}`)
    return alias
  })
  const used = referencesIn(code)
  const modules = new Map([['@routelock/contracts', [...helpers, ...HELPERS.filter((name) => used.has(name))]]])
  const local = [...used].flatMap((name) => {
    const home = layout.homes.get(name.replace(/\$Input$/, ''))
    return home && home !== file
      ? [[pathTo(home, file, layout), name.includes('$') ? `type ${name}` : name] as const]
      : []
  })
  for (const [path, name] of local.sort()) modules.set(path, [...(modules.get(path) ?? []), name])
  const [contracts = [], ...others] = [...modules].map(([path, names]) =>
    names.length ? [`${enclose('import {', names.sort(), '}')} from '${path}'\n`] : [],
  )
  // A named `z` would keep all of zod in an esbuild bundle.
  const imports = [...contracts, ...(used.has('z') ? ["import * as z from 'zod'\n"] : []), ...others.flat()]
  return `${imports.join('')}${imports.length ? '\n' : ''}${code}`
}
