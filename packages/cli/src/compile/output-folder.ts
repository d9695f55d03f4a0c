// The folder that `compile` writes: whether it is the command's own, whether it is fresh, and replacing all of it at once.
import { existsSync, globSync, mkdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { join, resolve, sep } from 'node:path'
import { setImmediate, setTimeout } from 'node:timers/promises'
import { InputError, messageOf } from '../io/input-error.ts'
import { asWritten, DEFINITIONS, HEADER } from './original-of.ts'

/** The text of each file, by its name. */
export type Files = Map<string, string>

export const MANIFEST: string = `${JSON.stringify({ type: 'module', sideEffects: false }, null, 2)}\n`

/** Older output has a copy of the source here, which must not stay to be published. */
const COPIED_SOURCE = 'types'
const FILES = ['package.json', DEFINITIONS, 'original.js', 'index.d.ts', 'index.js']
/** The new files wait here. Only one process can make it, so it is the lock too. */
const STAGE = '.compiling'
/** The milliseconds after which a stage is taken for that of a process that was killed. */
const ABANDONED = 5000
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

const isManifest = (text: string) => text.replace(/\s/g, '') === MANIFEST.replace(/\s/g, '')

const textAt = (file: string) => (existsSync(file) && statSync(file).isFile() ? asWritten(file) : undefined)

export function expectOwnFolder(out: string, sources: string[]): void {
  if (existsSync(out) && !statSync(out).isDirectory())
    throw new InputError(`--out ${out}: that is a file. Name a folder.`)
  const isOwn = (file: string) => textAt(file)?.startsWith(HEADER) || isManifest(textAt(file) ?? '')
  // A release that was stopped may have left an empty file, and a build tool that cleans up only the declarations.
  const files = FILES.map((name) => join(out, name)).filter((file) => existsSync(file) && textAt(file) !== '')
  const hasOtherTypes =
    !files.length &&
    globSync(`${COPIED_SOURCE}/**/*.*`, { cwd: out }).some(
      (name) => /\.[cm]?[jt]sx?$/.test(name) && !textAt(join(out, name))?.startsWith('// @ts-nocheck\n'),
    )
  const taken =
    files.find((file) => !isOwn(file)) ??
    sources.find((file) => file.startsWith(resolve(out) + sep)) ??
    (hasOtherTypes ? join(out, COPIED_SOURCE) : undefined)
  if (taken) throw new InputError(`--out ${out}: ${taken} is not the output of this command. Name a folder of its own.`)
}

/** The line of `index.js` that names its source, if some of its values differ in each run. */
export const sourceLine = (digest: string): string => `// Source: ${digest}\n`

/** The names of the files that compiling would write, change or remove. */
export function staleFiles(out: string, files: Files): string[] {
  const lineIn = (text = '') => /^\/\/ Source: .*/m.exec(text.slice(0, HEADER.length + 80))?.[0]
  const line = lineIn(files.get('index.js'))
  const hasSameSource = !!line && line === lineIn(textAt(join(out, 'index.js')))
  const isFresh = (name: string) => {
    const [found, wanted] = [textAt(join(out, name)), files.get(name)]
    if (found === undefined || wanted === undefined) return found === wanted
    return name === 'package.json' ? isManifest(found) : found === wanted || (hasSameSource && name.endsWith('.js'))
  }
  return [...FILES.filter((name) => !isFresh(name)), ...(existsSync(join(out, COPIED_SOURCE)) ? [COPIED_SOURCE] : [])]
}

function takeStage(stage: string): boolean {
  const made = statSync(stage, { throwIfNoEntry: false })?.mtimeMs
  if (made && Math.abs(Date.now() - made) > ABANDONED) rmSync(stage, { recursive: true, force: true })
  try {
    mkdirSync(stage)
    return true
  } catch (error) {
    if (Object(error).code === 'EEXIST') return false
    throw error
  }
}

/** Nothing is replaced before all is on the disk. If a file then cannot be, the others are put back. */
function swap(out: string, stage: string, files: Files): void {
  const before = new Map(FILES.map((name) => [name, textAt(join(out, name))]))
  const changed = FILES.filter((name) => before.get(name) !== files.get(name))
  for (const name of changed) {
    const [text, old] = [files.get(name), before.get(name)]
    if (text !== undefined) writeFileSync(join(stage, name), text, { flush: true })
    if (old !== undefined) writeFileSync(join(stage, `${name}.old`), old)
  }
  const moveIn = (name: string, staged: string | false) =>
    staged ? renameSync(join(stage, staged), join(out, name)) : rmSync(join(out, name), { force: true })
  const done: string[] = []
  try {
    for (const name of changed) {
      moveIn(name, files.has(name) && name)
      done.push(name)
    }
  } catch (error) {
    for (const name of done) moveIn(name, before.get(name) !== undefined && `${name}.old`)
    throw error
  }
  rmSync(join(out, COPIED_SOURCE), { recursive: true, force: true })
}

/** A signal that comes during the step takes effect after it. */
async function uninterrupted<T>(step: () => T): Promise<T> {
  let received: NodeJS.Signals | undefined
  const note = (signal: NodeJS.Signals) => {
    received = signal
  }
  for (const signal of SIGNALS) process.on(signal, note)
  try {
    return step()
  } finally {
    // The event loop has to come round once for a signal to be delivered.
    await setImmediate().then(setImmediate)
    for (const signal of SIGNALS) process.off(signal, note)
    if (received) process.kill(process.pid, received)
  }
}

/** Writes all the files or none. Of two commands at once, one waits for the other. */
export async function writeOutput(out: string, files: Files): Promise<void> {
  const stage = join(out, STAGE)
  function writeIfFree(): boolean {
    mkdirSync(out, { recursive: true })
    if (!takeStage(stage)) return false
    try {
      swap(out, stage, files)
      return true
    } finally {
      rmSync(stage, { recursive: true, force: true })
    }
  }
  try {
    while (!(await uninterrupted(writeIfFree))) await setTimeout(50)
  } catch (error) {
    throw new InputError(`${out} could not be written, and is as it was: ${messageOf(error)}`)
  }
}
