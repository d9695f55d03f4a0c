import { spawnSync } from 'node:child_process'
import { basename, dirname } from 'node:path'
import { InputError } from '../input-error.ts'
import { MOST_BYTES } from '../read-openapi/parse-file.ts'

/** A file as it is at a git ref, or `undefined` if the ref has no such file. */
export function readAtRef(ref: string, file: string): Uint8Array | undefined {
  const git = (...args: string[]) => spawnSync('git', args, { cwd: dirname(file), maxBuffer: MOST_BYTES })
  const answer = (...args: string[]) => `${git(...args).stdout ?? ''}`.trim()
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
  if (!answer('ls-tree', '--name-only', commit, '--', basename(file))) return
  const shown = git('cat-file', 'blob', `${commit}:./${basename(file)}`)
  if (shown.status !== 0)
    throw new InputError(
      `--against ${ref}: git could not read ${file}: ${shown.error?.message ?? `${shown.stderr}`.trim()}`,
    )
  return shown.stdout
}
