// `compile --watch`, which may run beside the tool that builds the package.
import { existsSync, type FSWatcher, statSync, watch } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { messageOf } from '../io/input-error.ts'
import { printable } from '../text/escapes.ts'
import { type Files, writeOutput } from './output-folder.ts'
import { entryFilesOf } from './package-entry.ts'
import { sourcesOf, typeProgram } from './type-program.ts'

/** The milliseconds for which it waits for further changes. */
const SETTLING = 50
/** The milliseconds between two looks at the output and the built entry, whose folders may come and go. */
const POLLING = 250

const complain = (error: unknown) => void process.stderr.write(`routelock: ${printable(messageOf(error))}\n`)

/** `compile` hands over its files before it writes them, since a tool that is cleaning up may get in its way. */
export function compileOnChange(
  module: string,
  out: string,
  compile: (onBuilt: (files: Files) => void) => Promise<boolean>,
): Promise<never> {
  let watchers: FSWatcher[] = []
  const entryFiles = entryFilesOf(out)
  const entryNow = () => entryFiles.map((file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs).join()
  let entry = ''
  let sources = new Set([resolve(module)])
  let written: Files | undefined
  let hasFailed = false
  let timer: NodeJS.Timeout | undefined
  let running = Promise.resolve()

  function schedule(): void {
    clearTimeout(timer)
    timer = setTimeout(() => (running = running.then(again)), SETTLING)
  }

  /** Editors replace a file when they save it, so it is its folder that is watched. Git may replace the folder too. */
  function watchSources(): void {
    sources = new Set([resolve(module), ...sourcesOf(typeProgram(module, []))])
    const earlier = watchers
    watchers = [...new Set([...sources].map(dirname))]
      .filter(existsSync)
      .map((folder) => watch(folder, (_, name) => (hasFailed || sources.has(join(folder, name ?? ''))) && schedule()))
    for (const watcher of earlier) watcher.close()
  }

  async function again(): Promise<void> {
    entry = entryNow()
    hasFailed = !(await compile((files) => (written = files)).catch(complain))
    watchSources()
    process.stdout.write('Watching for changes.\n')
  }

  /** A build tool that cleans its folder takes the output with it, and the entry that it writes may export a new class. */
  async function look(): Promise<void> {
    if (written && [...written.keys()].some((name) => !existsSync(join(out, name))))
      await writeOutput(out, written).catch(() => {})
    if (entry !== entryNow() && entryFiles.slice(0, 1).every(existsSync)) await again()
    setTimeout(() => (running = running.then(look)), POLLING)
  }

  // A file may be saved while the first round runs.
  watchSources()
  running = again().then(look)
  return new Promise(() => {})
}
