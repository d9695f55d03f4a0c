// An API through thirty ordinary commits, and ten with versions. Each is checked against the snapshot of the one before.
import { expect, test } from 'vitest'
import { jsonReport, PRELUDE, scratch } from '../../../../test/support/cli.ts'

const FIRST = `${PRELUDE}import { defineVersion } from '@routelock/contracts'
// versions
const Theme = z.enum(['light', 'dark'])
const Name = z.string().max(40)
const Problem = z.object({ message: z.string() })
const Handle = z.string().superRefine((handle, context) => {
  const size = handle.trim().length
  if (size < 3 || size > 20) context.addIssue({ code: 'custom', message: 'Wrong length' })
})
export const User = z.strictObject({ id: z.int(), name: Name, theme: Theme })
const Event = z.discriminatedUnion('kind', [z.object({ kind: z.literal('joined'), user: User }), /* events */])
const api = defineGroup({ security: [{ key: { type: 'apiKey', in: 'header', name: 'x-key' } }], responses: { 401: Problem } })
const params = z.object({ id: z.int() })
export const getUser = api.route({ method: 'GET', params, path: ({ id }) => \`/users/\${id}\`, responses: { 200: User, 404: Problem } })
export const listUsers = api.route({ method: 'GET', path: '/users', query: z.object({ limit: z.int().max(50).default(20) }), responses: { 200: z.array(User) } })
export const addUser = api.route({ method: 'POST', path: '/users', body: z.object({ handle: Handle, nick: Name, look: Theme.optional() }), responses: { 201: User, 409: Problem } })
export const getStats = api.route({ method: 'GET', path: '/stats', responses: { 200: z.object({ byTheme: z.record(Theme, z.int()) }) } })
export const watch = api.route({ method: 'GET', path: '/events', responses: { 200: sse({ event: Event }) } })
// routes
`

const route = (definition) => ['// routes', `export const ${definition}\n// routes`]

const version = (name, date, more = '') => [
  '// versions',
  `export const ${name} = defineVersion('${date}'${more})\n// versions`,
]

/** Each is its subject, the verdict, the number of findings, and each text that it replaces with the new one. */
const COMMITS = [
  ['Describe a route', 'safe', 0, "path: '/stats',", "summary: 'Count users', path: '/stats',"],
  ['Add a theme too early', 'breaking', 1, "'dark']", "'dark', 'sepia']"],
  ['Make the API extensible', 'safe', 1, 'defineGroup({ security', 'defineGroup({ extensible: true, security'],
  ['Add two themes', 'safe', 1, "'sepia']", "'sepia', 'night', 'paper']"],
  ['Give users an avatar', 'safe', 1, 'theme: Theme })', 'theme: Theme, avatar: z.url().optional() })'],
  ['Allow longer names', 'safe', 1, 'max(40)', 'max(80)'],
  ['Rename a variable', 'safe', 0, /\bsize\b/g, 'characters'],
  ['Reword a message', 'safe', 0, 'Wrong length', 'Use 3 to 20 characters'],
  ['Use a function', 'safe', 0, '((handle, context) => {', '(function (handle, context) {'],
  ['Export the theme', 'safe', 0, 'const Theme', 'export const Theme'],
  ['Add an event', 'safe', 1, '/* events */', "z.object({ kind: z.literal('left'), id: z.int() }), /* events */"],
  [
    'Add a route',
    'safe',
    1,
    ...route(
      `dropUser = api.route({ method: 'DELETE', params, path: ({ id }) => \`/users/\${id}\`, responses: { 204: null } })`,
    ),
  ],
  ['Filter the list', 'safe', 1, 'z.object({ limit', 'z.object({ search: z.string().optional(), limit'],
  ['Allow larger pages', 'safe', 1, 'max(50)', 'max(100)'],
  ['Change the page size', 'review', 1, 'default(20)', 'default(25)'],
  [
    'Try out search',
    'safe',
    1,
    ...route(
      "search = api.route({ unstable: true, method: 'GET', path: '/search', responses: { 200: z.array(z.int()) } })",
    ),
  ],
  ['Rework search', 'safe', 1, 'z.array(z.int())', 'z.array(z.string())'],
  ['Settle search', 'safe', 1, 'unstable: true, ', ''],
  ['Require an email', 'breaking', 1, 'handle: Handle,', 'handle: Handle, email: z.email(),'],
  ['Shorten handles', 'review', 1, '> 20', '> 15'],
  ['Give problems a code', 'safe', 1, 'message: z.string() })', 'message: z.string(), code: z.string() })'],
  ['Limit the rate', 'safe', 1, '{ 401: Problem }', '{ 401: Problem, 429: Problem }'],
  [
    'Answer a taken handle with a user',
    'review',
    2,
    '201: User, 409: Problem',
    '201: User.extend({ existed: z.boolean() })',
  ],
  ['Rename an event', 'review', 1, "'left'", "'departed'"],
  ['Let a name be null', 'breaking', 1, 'name: Name', 'name: Name.nullable()'],
  ['Drop the avatar', 'review', 1, ', avatar: z.url().optional()', ''],
  ['Accept tokens too', 'safe', 1, "'x-key' } }]", "'x-key' } }, { token: { type: 'http', scheme: 'bearer' } }]"],
  [
    'Rename a path param',
    'safe',
    0,
    /params, path: \(\{ id \}\) => `\/users\/\$\{id\}`/g,
    `params: z.object({ user: z.int() }), path: ({ user }) => \`/users/\${user}\``,
  ],
  [
    'Deprecate the stats',
    'safe',
    1,
    "summary: 'Count users',",
    "deprecation: { since: '2020-01-01', sunset: '2999-01-01' },",
  ],
  ['Remove the stats before their sunset', 'breaking', 1, /export const getStats.*/, ''],
  ['Start with an empty version', 'safe', 1, ...version('january', '2027-01-01')],
  [
    'Rename the nick',
    'safe',
    2,
    ...version('february', '2027-02-01'),
    'nick: Name',
    "nickname: february.renamed('nick', Name)",
  ],
  ['Add to a version that has shipped', 'breaking', 1, 'look: Theme', "skin: february.renamed('look', Theme)"],
  [
    'Require a country, and announce a sunset',
    'safe',
    3,
    ...version('march', '2027-03-01', ", { olderSunset: '2999-01-01' }"),
    'email: z.email(),',
    "email: z.email(), country: march.required(z.string(), { fallback: 'NL' }),",
  ],
  ['Change the fallback', 'review', 1, "'NL'", "'DE'"],
  [
    'Make ids text',
    'safe',
    2,
    ...version('april', '2027-04-01'),
    'strictObject({ id: z.int()',
    'strictObject({ id: april.changed(z.string().regex(/^[0-9]{1,9}$/), { was: z.int(), downgrade: Number })',
  ],
  ['Allow longer ids than the downgrade can take', 'breaking', 2, '{1,9}', '{1,20}'],
  [
    'Drop the theme of users',
    'safe',
    2,
    ...version('may', '2027-05-01'),
    'theme: Theme })',
    "theme: may.removed(Theme, { fill: 'light' }) })",
  ],
  ['End the search', 'safe', 2, ...version('june', '2027-06-01'), "path: '/search',", "path: '/search', until: june,"],
  ['Delete a mark before its sunset', 'breaking', 1, "february.renamed('nick', Name)", 'Name'],
]

test('each commit gets its verdict and its number of findings', async () => {
  const folder = scratch()
  const record = (source) =>
    jsonReport(
      'snapshot',
      folder.write('api.ts', source),
      '--file',
      `${folder.path}/routelock.json`,
      '--accept',
      'Meant',
    )
  let source = FIRST
  await record(source)
  const outcomes = []
  for (const [subject, , , ...edits] of COMMITS) {
    for (let index = 0; index < edits.length; index += 2) {
      const edited = source.replace(edits[index], () => edits[index + 1])
      expect(edited, subject).not.toBe(source)
      source = edited
    }
    const { changes } = await record(source)
    outcomes.push([subject, changes.find(({ accepted }) => accepted)?.verdict ?? 'safe', changes.length])
  }
  expect(outcomes).toEqual(COMMITS.map((commit) => commit.slice(0, 3)))
  expect(outcomes).toHaveLength(40)
}, 240_000)
