// The import statements that a piece of generated code needs.
import { posix } from 'node:path'
import { enclose, HELPER, LOCAL, type Names } from './source.ts'

const REFERENCE = new RegExp(`([${HELPER}${LOCAL}])([\\p{ID_Continue}$]+)`, 'gu')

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
  const [helpers, used] = [new Set<string>(), new Set<string>()]
  const code = pieces.join('\n').replace(REFERENCE, (_, mark, name) => {
    const alias = mark === HELPER && layout.names.has(name) ? `${name}$` : name
    if (mark === LOCAL) used.add(name)
    else helpers.add(alias === name ? name : `${name} as ${alias}`)
    return alias
  })
  const usesZod = helpers.delete('z')
  const modules = new Map([['@routelock/contracts', [...helpers]]])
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
  const imports = [...contracts, ...(usesZod ? ["import * as z from 'zod'\n"] : []), ...others.flat()]
  return `${imports.join('')}${imports.length ? '\n' : ''}${code}`
}
