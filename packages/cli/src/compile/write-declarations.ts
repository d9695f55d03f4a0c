// The declarations of a compiled module: one file, which holds the types of the routes and nothing else.
import { existsSync } from 'node:fs'
import type { NamedRoute } from '@routelock/contracts/internal'
import { literal } from '@routelock/contracts/internal-compile'
import type { Contracts } from '../load-contracts/load-module.ts'
import { importedTypes } from './imported-types.ts'
import { HEADER } from './original-of.ts'
import type { PackageEntry } from './package-entry.ts'
import { PackageNames } from './package-names.ts'
import { sourcesOf, typeProgram } from './type-program.ts'
import { TypeWriter } from './type-writer.ts'
import { accessorOf, exportsOf } from './write-module.ts'

const IMPORT = "import type { CompiledRoute } from '@routelock/contracts/runtime'"

const declaring = (exported: NamedRoute[], typeOf: (route: NamedRoute) => string | undefined) =>
  exportsOf(
    exported,
    (local, tree) => `declare const ${local}: ${tree}`,
    (route) => `CompiledRoute<${typeOf(route)}>`,
  )

const fileOf = (before: string[], exports: string[]) => `${HEADER}${[IMPORT, ...before, '', ...exports].join('\n')}\n`

export interface Declarations {
  declarations: string
  /** The project's files that the types were read from. */
  sources: string[]
  /** A line for each enum of the project's own, since it is declared a second time. */
  notes: string[]
}

export function writeDeclarations(
  module: string,
  contracts: Contracts & { files: string[] },
  entry: PackageEntry | undefined,
): Declarations {
  const { exported, files } = contracts
  // An installed package has declarations of its own.
  if (!existsSync(module)) {
    const exports = declaring(exported, (route) => `(typeof original)${accessorOf(route)}`)
    return {
      declarations: fileOf([`import type * as original from ${literal(module)}`], exports),
      sources: [],
      notes: [],
    }
  }
  const imported = importedTypes(contracts)
  if (imported) {
    const exports = declaring(exported, (route) => imported.types[exported.indexOf(route)])
    return { declarations: fileOf(imported.before, exports), sources: files, notes: [] }
  }
  const source = typeProgram(
    module,
    exported.map(({ keys }) => keys),
  )
  const writer = new TypeWriter(source, new PackageNames(source, entry))
  const routes = source.types.map((type, index) => ({ type, named: exported[index] as NamedRoute }))
  for (const { type, named } of routes) writer.writeRequest(type, named.name)
  const types = new Map(routes.map(({ type, named }) => [named, writer.writeRoute(type, named.name)]))
  const exports = declaring(exported, (route) => types.get(route))
  return {
    declarations: fileOf(writer.declarations(), exports),
    sources: sourcesOf(source),
    notes: writer.enums.notes(),
  }
}
