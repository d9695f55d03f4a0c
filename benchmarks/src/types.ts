import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { PROJECTS } from './projects.ts'
import { withFolder } from './scratch.ts'
import { printTable, whole } from './statistics.ts'

export const INSTANTIATION_BUDGETS = {
  Routelock: 400,
  'Routelock, extensible': 733,
  'Routelock, in a group': 500,
  'Routelock, in a group, implemented behind guards': 500,
}
const ROUTES = 500

/** Type-checks generated files. It throws on any error, since a broken project would be cheap to check. */
export function typeCheck(sources: Record<string, string>): Promise<{ instantiations: number; milliseconds: number }> {
  return withFolder((folder) => {
    const files = Object.entries(sources).map(([name, source]) => {
      const file = join(folder, `${name}.ts`)
      writeFileSync(file, source)
      return file
    })
    const program = ts.createProgram(files, {
      strict: true,
      skipLibCheck: true,
      types: [],
      module: ts.ModuleKind.NodeNext,
      target: ts.ScriptTarget.ES2022,
    })
    const start = performance.now()
    const [error] = files.flatMap((file) => program.getSemanticDiagnostics(program.getSourceFile(file)))
    if (error) throw new Error(ts.flattenDiagnosticMessageText(error.messageText, '\n'))
    return { instantiations: program.getInstantiationCount(), milliseconds: performance.now() - start }
  })
}

export async function instantiationsPerRoute(name: keyof typeof PROJECTS): Promise<number> {
  const count = async (which: typeof name) => (await typeCheck({ project: PROJECTS[which](ROUTES) })).instantiations
  return ((await count(name)) - (await count('schemas'))) / ROUTES
}

export async function measureTypes(): Promise<void> {
  const rows = []
  for (const name of (Object.keys(PROJECTS) as (keyof typeof PROJECTS)[]).slice(1))
    rows.push([name, whole(await instantiationsPerRoute(name))])
  printTable(
    `Type instantiations for each route, beyond its schemas (TypeScript ${ts.version})`,
    ['Library', 'Instantiations'],
    rows,
  )
}
