import { globSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { expect } from 'vitest'
import { jsonReport, scratch } from './cli.ts'

export function compileErrors(files) {
  const options = {
    strict: true,
    noUnusedLocals: true,
    declaration: true,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2022,
    skipLibCheck: true,
    types: [],
  }
  return ts
    .getPreEmitDiagnostics(ts.createProgram(files, options))
    .map(
      ({ file, start, messageText }) =>
        `${file?.text.slice(start, start + 60)}: ${ts.flattenDiagnosticMessageText(messageText, ' ').slice(0, 300)}`,
    )
}

/** Imports a document. Both ways round, the result may differ from it only in operations that were listed. */
export async function importFaithfully(source, out) {
  const { operations } = await jsonReport('import', source, '--out', out)
  const index = join(out, 'index.ts')
  const listed = operations.filter(({ lost }) => lost.length).map(({ route }) => route)
  if (operations.some(({ name }) => name))
    for (const pair of [
      [source, index],
      [index, source],
    ]) {
      const { changes } = await jsonReport('diff', ...pair)
      const unlisted = changes.filter(
        ({ verdict, routes }) => verdict !== 'safe' && !routes.every((route) => listed.includes(route)),
      )
      expect(
        unlisted.map(({ location, message, witness }) => [
          pair[0],
          location,
          message,
          JSON.stringify(witness)?.slice(0, 200),
        ]),
      ).toEqual([])
    }
  const code = globSync(join(out, '**/*.ts'))
    .map((file) => readFileSync(file, 'utf8'))
    .join('\n')
  return { operations, listed, index, code }
}

export const ref = (name) => ({ $ref: `#/components/schemas/${name}` })
export const object = (properties, more = {}) => ({ type: 'object', properties, ...more })
export const json = (schema) => ({ 'application/json': { schema } })
export const ok = { 204: { description: '' } }

export async function importDocument(paths, schemas = {}) {
  const folder = scratch()
  const imported = await importFaithfully(
    folder.write('api.json', { openapi: '3.1.0', paths, components: { schemas } }),
    join(folder.path, 'out'),
  )
  expect(compileErrors([imported.index])).toEqual([])
  return { ...imported, out: join(folder.path, 'out') }
}

/** Imports a whole document without compiling it, and loads its routes. */
export async function load(document, ...flags) {
  const folder = scratch()
  const source = typeof document === 'string' ? document : folder.write('api.json', document)
  const out = join(folder.path, 'out')
  const { operations, files } = await jsonReport('import', source, '--out', out, ...flags)
  const index = join(out, 'index.ts')
  const code = files.map((file) => readFileSync(file, 'utf8')).join('\n')
  const lost = operations.flatMap((operation) => operation.lost)
  return { routes: await import(index), operations, lost, code, files, source, index }
}

/** A document whose one operation, `read`, answers with the schema. */
export const answering = (schema, schemas = {}, openapi = '3.1.0') => ({
  openapi,
  paths: { '/': { get: { operationId: 'read', responses: { 200: { content: json(schema) } } } } },
  components: { schemas },
})
