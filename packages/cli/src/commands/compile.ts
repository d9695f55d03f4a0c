import { existsSync, globSync, readFileSync, rmSync, watch } from 'node:fs'
import { dirname, join, resolve, sep } from 'node:path'
import { isWebhook } from '@routelock/contracts/internal'
import { DEFINITIONS, HEADER } from '../compile/original-of.ts'
import { packageEntryOf } from '../compile/package-entry.ts'
import { loadWithPackages } from '../compile/packages.ts'
import { Published } from '../compile/published.ts'
import { sourcesOf, typeProgram } from '../compile/type-program.ts'
import { writeDeclarations } from '../compile/write-declarations.ts'
import { writeModule } from '../compile/write-module.ts'
import { writeDefinitions, writeOriginal } from '../compile/write-routes.ts'
import { InputError, messageOf } from '../io/input-error.ts'
import { writeAtomically } from '../io/write-file.ts'
import { printable } from '../text/escapes.ts'
import { listOf } from '../text/prose.ts'
import { type Command, defineCommand } from './command.ts'

const MANIFEST = `${JSON.stringify({ type: 'module', sideEffects: false }, null, 2)}\n`
const FILES = ['index.js', 'index.d.ts', 'original.js', DEFINITIONS, 'package.json']
/** Older output has a copy of the source here, which must not stay to be published. */
const COPIED_SOURCE = 'types'
/** The milliseconds for which `--watch` waits for further changes. */
const SETTLING = 50

function expectOwnFolder(out: string, sources: string[]): void {
  const isWritten = (file: string) =>
    !existsSync(file) || [HEADER, MANIFEST].some((start) => readFileSync(file, 'utf8').startsWith(start))
  const other = FILES.map((name) => join(out, name)).find((file) => !isWritten(file))
  // A build tool that cleans up may leave the folders, and the declarations.
  const hasOtherTypes =
    !['index.js', 'index.d.ts'].some((name) => existsSync(join(out, name))) &&
    globSync(`${COPIED_SOURCE}/**/*.*`, { cwd: out }).length
  const source = sources.find((file) => file.startsWith(resolve(out) + sep))
  const taken = other ?? source ?? (hasOtherTypes ? join(out, COPIED_SOURCE) : undefined)
  if (taken) throw new InputError(`--out ${out}: ${taken} is not the output of this command. Name a folder of its own.`)
}

/** Nothing is written until all of it is ready. It gives the exit code. */
async function compileOnce(module: string, out: string, isStrict: boolean): Promise<number> {
  const contracts = await loadWithPackages(module)
  const { exported } = contracts
  const webhooks = contracts.declared.flatMap(({ route, name }) => (isWebhook(route) ? name : []))
  if (webhooks.length === contracts.declared.length)
    throw new InputError(`${module}: it has only webhooks, which are used with their schemas and are not compiled`)
  const { code, routes } = writeModule(exported)
  const slow = routes.flatMap(({ name, slow: why }) =>
    why ? `${name} loads its original: at ${why.place}, ${why.reason}.` : [],
  )
  const leftOut = routes.flatMap(({ name, leftOut: keys }) =>
    keys.map((key) => `${name} lacks its ${key}, which is not plain data.`),
  )
  const say = (...last: string[]) =>
    process.stdout.write(`${[...slow, ...leftOut, ...last].map(printable).join('\n')}\n`)
  if (isStrict && slow.length) {
    say('Nothing was written, because of --strict.')
    return 1
  }

  const entry = await packageEntryOf(module, out)
  const { declarations, sources, notes } = writeDeclarations(module, exported, entry)
  expectOwnFolder(out, sources)
  const slowRoutes = routes.filter((route) => route.slow)
  const compiling = { module, contracts, published: new Published() }
  const original = slow.length ? writeOriginal(compiling, slowRoutes, entry) : undefined
  const files = new Map([['package.json', MANIFEST]])
  if (existsSync(module)) files.set(DEFINITIONS, await writeDefinitions(compiling))
  if (original) files.set('original.js', original.code)
  files.set('index.d.ts', declarations).set('index.js', code)
  for (const stale of [COPIED_SOURCE, ...FILES.filter((name) => !files.has(name))])
    rmSync(join(out, stale), { recursive: true, force: true })
  for (const [name, text] of files) writeAtomically(join(out, name), text)
  say(
    ...compiling.published.notes(),
    ...(original?.notes ?? []),
    ...notes,
    ...(webhooks.length ? [`Webhooks are left out, so import ${listOf(webhooks)} from the original contracts.`] : []),
    `Wrote ${out}. ${routes.length - slow.length} of ${routes.length} routes need no zod.`,
  )
  return 0
}

/** Editors replace a file when they save it, so it is its folder that is watched. */
async function compileOnChange(module: string, run: () => Promise<number>): Promise<never> {
  const folders = new Set<string>()
  let sources = new Set([resolve(module)])
  let hasFailed = false
  let timer: NodeJS.Timeout | undefined
  let running = Promise.resolve()

  async function again(): Promise<void> {
    hasFailed = !!(await run().catch(
      (error) => process.stderr.write(`routelock: ${printable(messageOf(error))}\n`) || true,
    ))
    sources = new Set([resolve(module), ...sourcesOf(typeProgram(module, []))])
    for (const folder of [...sources].map(dirname).filter((own) => !folders.has(own) && folders.add(own)))
      watch(folder, (_, name) => {
        if (!hasFailed && !sources.has(join(folder, name ?? ''))) return
        clearTimeout(timer)
        timer = setTimeout(() => (running = running.then(again)), SETTLING)
      })
    process.stdout.write('Watching for changes.\n')
  }
  running = again()
  return new Promise(() => {})
}

export const compile: Command = defineCommand({
  name: 'compile',
  summary: 'Write the routes in a form that a browser can call without zod',
  arguments: ['module'],
  options: {
    out: { value: 'folder', help: 'Where to write index.js, index.d.ts and what they import.' },
    strict: { help: 'Fail if a route would have to load its original definition.' },
    watch: { help: 'Compile again whenever a source file changes.' },
  },
  isSelfReporting: ({ watch: watches }) => !!watches,
  async run([module], { out, strict = false, watch: watches }) {
    if (!out) throw new InputError('--out <folder> is required')
    if (watches && !existsSync(module)) throw new InputError(`--watch needs a file, and there is none at ${module}`)
    const run = () => compileOnce(module, out, strict)
    return watches ? compileOnChange(module, run) : run()
  },
})
