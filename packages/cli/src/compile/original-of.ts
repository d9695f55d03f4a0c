import { existsSync, readFileSync } from 'node:fs'
import { basename } from 'node:path'

export const HEADER = '// Written by `routelock compile`. Do not edit.\n'

/** The specifier of the original, from beside a file that is a compiled module. */
export function originalOf(file: string): string | undefined {
  const declarations = file.replace(/\.js$/, '.d.ts')
  const text = basename(file) === 'index.js' && existsSync(declarations) ? readFileSync(declarations, 'utf8') : ''
  const [, specifier] = (text.startsWith(HEADER) && /\* as original from (".*")/.exec(text)) || []
  return specifier && JSON.parse(specifier)
}
