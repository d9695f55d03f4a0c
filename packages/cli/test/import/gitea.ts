// Gitea on loopback, and a day's calls to it.
import { execFileSync, spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { chownSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, vi } from 'vitest'
import { freePort } from '../../../../integration/support.ts'

const GITEA = process.env.GITEA ?? 'gitea'
export const hasGitea = spawnSync(GITEA, ['--version']).status === 0

const [USER, PASSWORD] = ['owner', 'a-password-for-the-test']
export const AUTHORIZATION = `Basic ${btoa(`${USER}:${PASSWORD}`)}`

/** All that could reach another machine is off: avatars, update checks, mail, mirrors, migrations and webhooks. */
const settings = (port) => `
[server]
HTTP_ADDR = 127.0.0.1
HTTP_PORT = ${port}
ROOT_URL = http://127.0.0.1:${port}/
OFFLINE_MODE = true
DISABLE_SSH = true
[database]
DB_TYPE = sqlite3
[security]
INSTALL_LOCK = true
DISABLE_WEBHOOKS = true
PASSWORD_HASH_ALGO = pbkdf2_v1
[picture]
DISABLE_GRAVATAR = true
ENABLE_FEDERATED_AVATAR = false
[openid]
ENABLE_OPENID_SIGNIN = false
[repository]
DISABLE_MIGRATIONS = true
${['cron', 'cron.update_checker', 'mailer', 'mirror', 'federation', 'actions'].map((part) => `[${part}]\nENABLED = false`).join('\n')}
`

/** Gives its URL. Gitea does not run as root, so root starts it as `nobody`. */
export async function startGitea() {
  const [home, port] = [mkdtempSync(join(tmpdir(), 'gitea-')), await freePort()]
  const config = join(home, 'app.ini')
  writeFileSync(config, settings(port))
  const user = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : undefined
  if (user) for (const path of [home, config]) chownSync(path, user.uid, user.gid)
  const options = { ...user, cwd: home, env: { PATH: process.env.PATH, HOME: home } }
  const place = ['--config', config, '--work-path', home]
  const child = spawn(GITEA, ['web', ...place], options)
  const closed = once(child, 'close')
  onTestFinished(async () => {
    child.kill('SIGKILL')
    await closed
    rmSync(home, { recursive: true, force: true, maxRetries: 5 })
  })
  let log = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (log += text))
  const url = `http://127.0.0.1:${port}`
  await vi.waitFor(() => fetch(`${url}/api/healthz`).catch(() => expect.fail(log)), 60_000)
  const account = ['--username', USER, '--password', PASSWORD, '--email', 'owner@example.com']
  execFileSync(
    GITEA,
    ['admin', 'user', 'create', ...account, '--admin', '--must-change-password=false', ...place],
    options,
  )
  return url
}

const repo = { owner: USER, repo: 'notes' }
const at = (params = {}, more = {}) => ({ params: { ...repo, ...params }, ...more })
const first = (more) => at({ index: 1 }, more)
const file = (more) => at({ filepath: 'docs/a.txt' }, more)

/** Each is a route, its input, and what its answer holds. None needs an earlier answer, so each fails alone. */
export const CALLS = [
  ['getVersion', {}, { version: expect.any(String) }],
  ['userGetCurrent', {}, { login: USER }],
  ['updateUserSettings', { body: { full_name: 'Zoë' } }, { full_name: 'Zoë' }],
  ['userGet', { params: { username: USER } }, { full_name: 'Zoë' }],
  ['createCurrentUserRepo', { body: { name: 'notes', auto_init: true, default_branch: 'main' } }, { name: 'notes' }],
  ['repoGet', at(), { full_name: 'owner/notes' }],
  ['repoEdit', at({}, { body: { description: 'Notes' } }), { description: 'Notes' }],
  ['repoSearch', { query: { q: 'notes' } }, { data: [{ name: 'notes' }] }],
  ['repoCreateFile', file({ body: { content: btoa('hello'), message: 'Add' } }), { content: { name: 'a.txt' } }],
  ['repoGetContents', file(), { content: btoa('hello') }],
  ['repoGetRawFile', file(), expect.anything()],
  ['repoCreateBranch', at({}, { body: { new_branch_name: 'draft' } }), { name: 'draft' }],
  ['repoGetAllCommits', at({}, { query: { limit: 1 } }), [{ sha: expect.any(String) }]],
  ['issueCreateLabel', at({}, { body: { name: 'bug', color: '#ee0701' } }), { id: 1 }],
  ['issueCreateMilestone', at({}, { body: { title: 'One', due_on: '2030-01-01T00:00:00Z' } }), { title: 'One' }],
  ['issueCreateIssue', at({}, { body: { title: 'Fix', labels: [1], milestone: 1 } }), { number: 1 }],
  ['issueCreateComment', first({ body: { body: 'Soon' } }), { body: 'Soon' }],
  ['issueEditIssue', first({ body: { state: 'closed' } }), { state: 'closed' }],
  ['issueListIssues', at({}, { query: { state: 'closed' } }), [{ title: 'Fix' }]],
  ['issuePostIssueReaction', first({ body: { content: '+1' } }), { content: '+1' }],
  ['issueCreateIssueAttachment', first({ body: { attachment: new File(['log'], 'log.txt') } }), { size: 3 }],
  ['repoCreateRelease', at({}, { body: { tag_name: 'v1', name: 'First' } }), { tag_name: 'v1' }],
  ['repoUpdateTopics', at({}, { body: { topics: ['notes'] } }), undefined],
  ['userCurrentPutStar', at(), undefined],
  ['orgCreate', { body: { username: 'team' } }, { username: 'team' }],
  ['orgListTeams', { params: { org: 'team' } }, [{ name: 'Owners' }]],
  ['renderMarkdown', { body: { Text: '*a*' } }, expect.stringContaining('<em>a</em>')],
  ['notifyGetList', {}, []],
  ['repoDeleteBranch', at({ branch: 'draft' }), undefined],
  ['repoDelete', at(), undefined],
]

/** Makes the calls, and gives the reason for each that fails. */
export async function failuresOf(api) {
  const failures = {}
  for (const [name, input, expected] of CALLS)
    try {
      expect({ body: await api[name](input).orThrow() }).toMatchObject({ body: expected })
    } catch (error) {
      failures[name] = `${error.message} ${error.issues?.[0]?.message ?? ''}`.trim()
    }
  return failures
}
