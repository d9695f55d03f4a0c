import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { scratch } from './cli.ts'

/** Runs `routelock compile` on a module's source, and imports the `routes` that it writes. */
export async function compiled(source, ...flags) {
  const folder = scratch()
  folder.write('routes.ts', source)
  const outcome = await folder.cli('compile', 'routes.ts', '--out', 'compiled', ...flags)
  if (outcome.code) throw new Error(outcome.stderr + outcome.stdout)
  const file = join(folder.path, 'compiled/index.js')
  return { ...outcome, folder, file, routes: await import(pathToFileURL(file).href) }
}
