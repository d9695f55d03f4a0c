// Code is recorded by what it does.
import { readFileSync } from 'node:fs'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { routeModule, scratch } from '../../../../test/support/cli.ts'
import { runs } from '../../../../test/support/runs.ts'

async function snapshotOf(schema, before) {
  const folder = scratch()
  const { code, stderr } = await folder.cli('snapshot', folder.write('api.ts', routeModule(`body: ${schema}`, before)))
  expect([code, stderr]).toEqual([0, ''])
  return readFileSync(`${folder.path}/routelock.json`, 'utf8')
}

const names = fc.uniqueArray(fc.stringMatching(/^[a-y_]{1,3}[A-Z0-9]$/), { minLength: 6, maxLength: 6 })
const styles = fc.record({
  names,
  message: fc.constantFrom("'Too long'", `\`At most \${3}\``, 'String(Math.PI)'),
  form: fc.constantFrom('arrow', 'function', 'declaration', 'method'),
  keyword: fc.constantFrom('const', 'let'),
  imported: fc.constantFrom('z.email', 'email', 'renamed', 'named.email'),
  space: fc.constantFrom(' ', '\n  ', ' /* why */ '),
})
const behaviours = fc.record({
  limit: fc.constantFrom(3, 4),
  operator: fc.constantFrom('>', '>='),
  format: fc.constantFrom('email', 'uuid'),
  isSwapped: fc.boolean(),
  path: fc.constantFrom('a', 'b'),
})

function write(
  { names: [value, context, size, item, LIMIT, check], message, form, keyword, imported, space },
  behaviour,
) {
  const { limit, operator, format, isSwapped, path } = behaviour
  const test = `{${space}return ${imported.replace('email', format)}().safeParse(${item}).success }`
  const each = form === 'arrow' ? `(${item}) => ${test}` : `function (${item}) ${test}`
  const body = `(${value}, ${context}) ${form === 'arrow' ? '=>' : ''} {${space}${keyword} ${size} = ${value}.filter(${each}).length
    if (${(isSwapped ? [LIMIT, size] : [size, LIMIT]).join(operator)} || ${size} === 0)${space}${context}.addIssue({ code: 'custom', message: ${message}, path: ['${path}'] }) }`
  const declared = {
    arrow: `const ${check} = ${body}`,
    function: `const ${check} = function ${body}`,
    declaration: `function ${check}${body}`,
    method: `const ${check} = { run${body} }.run`,
  }
  const imports = `import { ${format}, ${format} as renamed, z as named } from 'zod'`
  return snapshotOf(
    `z.array(z.string()).superRefine(${check})`,
    `${imports}\nconst ${LIMIT} = Number(${limit})\n${declared[form]}`,
  )
}

test('a rewrite changes the snapshot if, and only if, it changes what the code does', async () => {
  const property = fc.asyncProperty(styles, styles, behaviours, behaviours, async (one, other, behaviour, changed) => {
    const original = await write(one, behaviour)
    expect(await write(other, behaviour)).toBe(original)
    const [setting] = Object.keys(changed).filter((key) => changed[key] !== behaviour[key])
    if (setting) expect(await write(one, { ...behaviour, [setting]: changed[setting] })).not.toBe(original)
  })
  await fc.assert(property, { ...runs({ quick: 8, full: 80 }), endOnFailure: true })
}, 300_000)

const TRAP = "{ globalThis.ran = true; throw new Error('It ran') }"

test.each([
  ['z.string().refine((s) => z.email().safeParse(s).success)', ''],
  ['z.string().refine((s) => z.iso.date().safeParse(s).success || Boolean(z))', ''],
  ['z.string().refine((s) => s < config.limit)', `const config = { get limit() ${TRAP} }`],
  ['z.string().refine((s) => s in config)', `export const config = { inner: { get limit() ${TRAP} } }`],
  ['z.string().refine((s) => list.includes(s))', `const list = Object.defineProperty([], 0, { get() ${TRAP} })`],
  ['z.string().refine((s) => db.has(s))', `export const db = new Proxy({}, new Proxy({}, { get() ${TRAP} }))`],
  ['z.string().refine((s) => set.has(s))', `const set = new (class extends Set { [Symbol.iterator]() ${TRAP} })()`],
  ['z.string().refine((s) => s in loop)', 'const loop = Object.create(null); loop.self = loop'],
  ['z.unknown().default(loop)', 'const loop = {}; loop.self = loop'],
  [
    'z.string().refine((s) => Rules.check(s))',
    'class Rules { static #most = 3; static check(s) { return s.length < Rules.#most } }',
  ],
])('%s neither crashes the command nor runs a getter', async (schema, before) => {
  expect(await snapshotOf(schema, before)).toMatch(/(refine|default):[\da-f]{10}/)
  expect(globalThis.ran).toBeUndefined()
})
