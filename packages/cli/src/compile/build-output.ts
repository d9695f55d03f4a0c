// All that `compile` writes and says for a module. Nothing here writes to the output folder.
import { existsSync } from 'node:fs'
import { isWebhook } from '@routelock/contracts/internal'
import { InputError } from '../io/input-error.ts'
import { digest } from '../text/digest.ts'
import { listOf } from '../text/prose.ts'
import { copyingCode } from './copy-code.ts'
import { frozenValuesIn } from './frozen-values.ts'
import { DEFINITIONS, HEADER } from './original-of.ts'
import { expectOwnFolder, type Files, MANIFEST, sourceLine } from './output-folder.ts'
import { packageEntryOf } from './package-entry.ts'
import { loadWithPackages } from './packages.ts'
import { Published } from './published.ts'
import { writeDeclarations } from './write-declarations.ts'
import { type CompiledModule, writeModule } from './write-module.ts'
import { writeDefinitions, writeOriginal } from './write-routes.ts'

export interface Output {
  /** There are none if a route would have to load its original, and may not. */
  files?: Files
  notes: string[]
  summary: string
}

function notesOn({ routes, lacking }: CompiledModule): string[] {
  return [
    ...routes.flatMap(({ name, slow }) =>
      slow ? `${name} loads its original: at ${slow.place}, ${slow.reason}.` : [],
    ),
    ...routes.flatMap(({ name, leftOut }) =>
      leftOut.map((key) => `${name} lacks its ${key}, which is not plain data.`),
    ),
    ...routes.flatMap(({ name, leftToServer: places }) =>
      places.length ? `${name} leaves the code at ${places.join(', ')} to the server.` : [],
    ),
    ...lacking.map((what) => `The routes that need no zod lack a part of z.config: ${what}.`),
  ]
}

export async function buildOutput(module: string, out: string, isStrict: boolean): Promise<Output> {
  const contracts = await loadWithPackages(module)
  const { exported, source } = contracts
  const webhooks = contracts.declared.flatMap(({ route, name }) => (isWebhook(route) ? name : []))
  if (webhooks.length === contracts.declared.length)
    throw new InputError(`${module}: it has only webhooks, which are used with their schemas and are not compiled`)
  const compiled = writeModule(exported, copyingCode(contracts))
  const slow = compiled.routes.filter((route) => route.slow)
  const summary = `${compiled.routes.length - slow.length} of ${compiled.routes.length} routes need no zod.`
  if (isStrict && slow.length) return { notes: notesOn(compiled), summary }

  const entry = await packageEntryOf(module, out)
  const types = writeDeclarations(module, contracts, entry)
  expectOwnFolder(out, types.sources)
  const compiling = { module, contracts, published: new Published() }
  const original = slow.length ? writeOriginal(compiling, slow, { entry, out }) : undefined
  const frozen = frozenValuesIn(source)
  // The bundler's comments name each file from the working folder.
  const line = frozen.some(({ isFleeting }) => isFleeting) ? sourceLine(digest(source.replace(/^\/\/ .*/gm, ''))) : ''

  const files: Files = new Map([['package.json', MANIFEST]])
  const definitions = existsSync(module) ? await writeDefinitions(compiling) : undefined
  if (definitions) files.set(DEFINITIONS, definitions.code)
  if (original) files.set('original.js', original.code)
  files.set('index.d.ts', types.declarations).set('index.js', HEADER + line + compiled.code.slice(HEADER.length))
  const notes = [
    ...notesOn(compiled),
    ...new Set(
      frozen
        .filter((own) => !(own.isInFunction && compiling.published.reread.has(own.expression)))
        .map(({ place, expression }) => `${place} is frozen: it keeps the value that \`${expression}\` has now.`),
    ),
    ...compiling.published.notes(),
    ...(original?.notes ?? []),
    ...(definitions?.notes ?? []),
    ...types.notes,
    ...(webhooks.length ? [`Webhooks are left out, so import ${listOf(webhooks)} from the original contracts.`] : []),
  ]
  return { files, notes, summary }
}
