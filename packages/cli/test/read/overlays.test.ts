import { describe, expect, test } from 'vitest'
import { documentWith, routelock, scratch } from '../../../../test/support/cli.ts'

const VALUE = '$..schema.const'

/** The value is a schema's `const`, and the other document is the expected result, so `diff` finds any difference. */
async function apply(value, actions, expected, overlay = '1.1.0') {
  const folder = scratch()
  const at = (query) => query.replace(/^\$/, "$['x-data']")
  const own = actions.map((action) => ({
    ...action,
    target: at(action.target),
    ...(action.copy && { copy: at(action.copy) }),
  }))
  // Only the first document has the data, so the other stays as it is.
  const fixes = { overlay, actions: [...own, { target: `${VALUE}.first`, copy: "$['x-data']" }] }
  const files = [
    folder.write('a.json', documentWith({ const: { first: {} } }, 'request', { 'x-data': value })),
    folder.write('b.json', documentWith({ enum: [{ first: expected }] })),
  ]
  const { code, stdout, stderr } = await routelock('diff', ...files, '--overlay', folder.write('fixes.json', fixes))
  return { code, stdout, stderr }
}

const SAME = { code: 0, stdout: expect.stringContaining('No change'), stderr: '' }

describe('a target is JSONPath as RFC 9535 has it', () => {
  const list = [
    { a: 1, b: 1, c: 1, name: 'one', tags: ['x', 'y'] },
    { a: 1, b: 1, c: 0, name: 'someone', tags: ['y', 'x'] },
    { a: 1, b: 0, c: 1, name: 'two', tags: [] },
  ]

  test.each([
    ['[?@.a == 1 && @.b == 1 && @.c == 1]', [1, 2]],
    ['[?@.a == 0 || @.b == 0 || @.c == 0]', [0]],
    ["[?match(@.name, 'one')]", [1, 2]],
    ["[?match(@.name, 'one|two')]", [1]],
    ["[?search(@.name, 'one')]", [2]],
    ["[?@.tags[0] == 'x']", [1, 2]],
    ['[?length(@.tags) == 0]', [0, 1]],
    ['[0, 2, -1]', [1]],
  ])('%s', async (selector, kept) => {
    const expected = { list: kept.map((index) => list[index]) }
    expect(await apply({ list }, [{ target: `$.list${selector}`, remove: true }], expected)).toEqual(SAME)
  })
})

test.each([
  [
    'update merges',
    { a: { l: [1], n: 1 } },
    [{ target: '$.a', update: { l: [2], n: null, o: {} } }],
    { a: { l: [1, 2], n: null, o: {} } },
  ],
  [
    'update adds to a list',
    { l: [1] },
    [
      { target: '$.l', update: 'a' },
      { target: '$.l', update: [[2], {}] },
    ],
    { l: [1, 'a', [2], {}] },
  ],
  ['update replaces a plain value', { "it's": 1 }, [{ target: '$["it\'s"]', update: false }], { "it's": false }],
  ['copy merges', { a: { x: 1 }, b: { y: 2 } }, [{ target: '$.a', copy: '$.b' }], { a: { x: 1, y: 2 }, b: { y: 2 } }],
  ['copy adds to lists, its own too', { a: [1], b: [2] }, [{ target: '$.*', copy: '$.a' }], { a: [1, 1], b: [2, 1] }],
  [
    'a copy is one',
    { a: {}, b: { c: [] } },
    [
      { target: '$.a', copy: '$.b' },
      { target: '$.a.c', update: 1 },
    ],
    { a: { c: [1] }, b: { c: [] } },
  ],
  [
    'three actions move',
    { a: { x: 1 } },
    [
      { target: '$', update: { b: {} } },
      { target: '$.b', copy: '$.a' },
      { target: '$.a', remove: true },
    ],
    { b: { x: 1 } },
  ],
  ['remove comes before update', { a: 1, b: 2 }, [{ target: '$.a', remove: true, update: 3 }], { b: 2 }],
])('%s', async (_, value, actions, expected) => {
  expect(await apply(value, actions, expected)).toEqual(SAME)
})

test('a wrong result would be seen', async () => {
  expect(await apply({ a: 1 }, [{ target: '$.a', update: 2 }], { a: 1 })).toMatchObject({ code: 1 })
})

test.each([
  [{ target: '$', update: { list: 'a' } }, '/update: "list" in the target is a list, and this is a plain value'],
  [{ target: '$', update: { text: {} } }, '"text" in the target is a plain value, and this is an object'],
  [{ target: '$.text', update: [] }, 'the target is a plain value, and this is a list'],
  [{ target: '$.*', update: 'a' }, 'the targets have to be of one kind'],
  [{ target: '$.list', copy: '$.*' }, 'has to match one node, and matches 2'],
  [{ target: '$.list', copy: '$.none' }, 'has to match one node, and matches nothing'],
  [{ target: '$.list', copy: '$.text', update: 1 }, '"update" and "copy" cancel each other'],
  [{ target: '$.list[?(@.a =~ /b/)]', remove: true }, 'this is not valid JSONPath'],
])('%j is refused', async (action, message) => {
  expect(await apply({ list: [], text: 'a' }, [action], {})).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(message),
  })
})

test('in version 1.1 a target may match nothing, which gets a warning, as does an unknown field', async () => {
  const { code, stderr } = await apply({}, [{ target: '$.a', remove: true, when: 1 }], {})
  expect([code, stderr]).toEqual([0, expect.stringMatching(/"when" is no field.*\n.*\.a matches nothing/)])
})

test('in version 1.0 a value of another kind is replaced', async () => {
  const actions = [{ target: '$', update: { type: ['string', 'null'] } }]
  expect(await apply({ type: 'string' }, actions, { type: ['string', 'null'] }, '1.0.0')).toEqual(SAME)
})
