import { type SpawnSyncReturns, spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { dirname, relative, resolve } from 'node:path'
import { InputError } from '../io/input-error.ts'
import { MOST_BYTES } from '../read-openapi/parse-file.ts'

type Git = (...args: string[]) => SpawnSyncReturns<Buffer>

/** The commands run in the nearest folder of the snapshot's that exists. */
function gitBeside(file: string): { git: Git; answer(...args: string[]): string; cwd: string } {
  let cwd = dirname(resolve(file))
  while (!existsSync(cwd)) cwd = dirname(cwd)
  const git: Git = (...args) => spawnSync('git', args, { cwd, maxBuffer: MOST_BYTES })
  return { git, cwd, answer: (...args) => `${git(...args).stdout ?? ''}`.trim() }
}

function commitOf(ref: string, file: string): string {
  const { git, answer } = gitBeside(file)
  const inside = git('rev-parse', '--is-inside-work-tree')
  if (inside.error)
    throw new InputError(`--against ${ref}: there is no such file, and git could not be run: ${inside.error.message}`)
  if (inside.status !== 0)
    throw new InputError(
      `--against ${ref}: there is no such file, and git finds no repository: ${`${inside.stderr}`.trim()}`,
    )

  const commit = answer('rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`)
  if (!commit) {
    const [, remote, branch] = /^([^/]+)\/([^~^]+)/.exec(ref) ?? []
    const fetch = remote ? `git fetch ${remote} ${branch}:refs/remotes/${remote}/${branch}` : 'git fetch --tags'
    const shallow = answer('rev-parse', '--is-shallow-repository') === 'true'
    const advice = shallow
      ? `This is a shallow clone. Run \`${remote ? fetch : 'git fetch --unshallow'}\`, or set \`fetch-depth: 0\` on actions/checkout.`
      : `Check the spelling, or run \`${fetch}\`.`
    throw new InputError(`--against ${ref}: there is no such file or git ref. ${advice}`)
  }
  return commit
}

/** The snapshots at a git ref that may be the deployed version of `file`: itself, or else those that it may have been moved from. */
export function readAtRef(ref: string, file: string): { path: string; bytes: Uint8Array; isMoved: boolean }[] {
  const { git, answer, cwd } = gitBeside(file)
  const commit = commitOf(ref, file)
  const own = relative(cwd, file).replaceAll('\\', '/')
  function read(path: string): Uint8Array {
    const shown = git('cat-file', 'blob', `${commit}:./${path}`)
    if (shown.status === 0) return shown.stdout
    throw new InputError(
      `--against ${ref}: git could not read ${path}: ${shown.error?.message ?? `${shown.stderr}`.trim()}`,
    )
  }
  if (answer('ls-tree', '--name-only', commit, '--', own)) return [{ path: file, bytes: read(own), isMoved: false }]

  const pathsOf = (...args: string[]) =>
    answer(...args)
      .split('\0')
      .filter(Boolean)
  const snapshotsAt = (version: string) =>
    pathsOf('grep', '-lzF', '--all-match', '-e', 'x-routelock', '-e', 'snapshot', version, '--', ':/').map((entry) =>
      entry.slice(version.length + 1),
    )
  // One that the ref has gained since this branch left it is missing here, but has not been moved.
  const inherited = snapshotsAt(answer('merge-base', commit, 'HEAD') || commit)
  return snapshotsAt(commit)
    .filter((path) => inherited.includes(path) && !existsSync(resolve(cwd, path)))
    .map((path) => ({ path: relative('.', resolve(cwd, path)), bytes: read(path), isMoved: true }))
}
