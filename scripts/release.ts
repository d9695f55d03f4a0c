// Packs the built packages into a folder. With `publish`, it also sends them to whichever registry npm is set to.
import { execFileSync } from 'node:child_process'
import { mkdirSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'

/** Each comes after its peers, so that whatever has been published can be installed. */
const PACKAGES = ['contracts', 'client', 'server-adapter', 'openapi', 'mock', 'tools', 'cli']

const ROOT = join(import.meta.dirname, '..')
const [action, ...rest] = process.argv.slice(2)
if (action !== 'pack' && action !== 'publish')
  throw new Error('Usage: release.ts pack [folder] | publish [options of npm publish]')

const folderOf = (name: string) => join(ROOT, 'packages', name)
const versions = new Set(
  PACKAGES.map((name) => JSON.parse(readFileSync(join(folderOf(name), 'package.json'), 'utf8')).version),
)
if (versions.size > 1) throw new Error(`The packages must share one version, and have ${[...versions].join(' and ')}`)

const destination = resolve(process.env.INIT_CWD ?? '', (action === 'pack' && rest[0]) || join(ROOT, 'release'))
mkdirSync(destination, { recursive: true })

const tarballs = PACKAGES.map((name) => {
  const file = join(destination, `routelock-${name}-${[...versions][0]}.tgz`)
  execFileSync('pnpm', ['pack', '--config.ignore-scripts=true', '--out', file], { cwd: folderOf(name) })
  console.log(file)
  return file
})
if (action === 'publish')
  for (const file of tarballs) execFileSync('npm', ['publish', file, ...rest], { stdio: 'inherit' })
