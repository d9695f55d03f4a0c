import { globSync, readFileSync } from 'node:fs'
import { join, sep } from 'node:path'

/** It has the file's name, so that a user's copy of it under another is not taken for the importer's. */
export const headerOf = (name: string): string => `// ${name} is written by \`routelock import\`.\n`

/** The files in a folder that an earlier import wrote, and this one does not. */
export const staleFiles = (folder: string, current: Map<string, string>): string[] =>
  globSync('{,schemas/}*.ts', { cwd: folder })
    .map((name) => name.replace(sep, '/'))
    .filter((name) => !current.has(name))
    .filter((name) => readFileSync(join(folder, name), 'utf8').startsWith(headerOf(name).trimEnd()))
    .map((name) => join(folder, name))
