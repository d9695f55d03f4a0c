import { existsSync, readFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'

export const HEADER = '// Written by `routelock compile`. Do not edit.\n'

/** The file in which the other commands find the schemas of compiled routes. */
export const DEFINITIONS = 'definitions.js'

/** A file's text as it was written, although git or an editor has changed its line ends. */
export const asWritten = (file: string): string =>
  readFileSync(file, 'utf8')
    .replace(/^\uFEFF/, '')
    .replaceAll('\r\n', '\n')

const ownText = (file: string) => {
  const text = existsSync(file) ? asWritten(file) : ''
  return text.startsWith(HEADER) ? text : ''
}

/** If a file is a compiled module, the specifier of its original routes, relative to that file. */
export function originalOf(file: string): string | undefined {
  if (basename(file) !== 'index.js') return
  if (ownText(join(dirname(file), DEFINITIONS))) return `./${DEFINITIONS}`
  // The declarations name an installed package, and in older output a copy of the source.
  const [, specifier] = /^import type \* as original from (".*")/m.exec(ownText(file.replace(/\.js$/, '.d.ts'))) ?? []
  return specifier && JSON.parse(specifier)
}
