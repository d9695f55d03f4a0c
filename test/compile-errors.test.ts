import { join } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'

const source = `
import { send } from '@routelock/client'
import { defineRoute } from '@routelock/contracts'
import { defineGuard, implement } from '@routelock/server-adapter'
import wretch from 'wretch'
import * as z from 'zod'
const Issue = z.object({ id: z.int(), author: z.object({ name: z.string() }) })
const save = defineRoute({ method: 'PUT', path: '/', body: Issue, responses: { 200: Issue, 404: null } })
send(wretch(), save, { body: { id: 1, author: { name: 2 } } })
implement({ save }, { save: async () => ({ status: 200, body: { id: 1, author: { name: 2 } } }) })
implement({ save }, {})
implement({ save }, { save: () => ({ status: 404 }) }, { guards: [defineGuard(() => ({ status: 401 }))] })
`

function errorsIn(text) {
  const file = join(import.meta.dirname, 'mistakes.mts')
  const options = { strict: true, module: ts.ModuleKind.NodeNext, skipLibCheck: true, types: [] }
  const host = ts.createCompilerHost(options)
  host.readFile = (name) => (name === file ? text : ts.sys.readFile(name))
  return ts.getPreEmitDiagnostics(ts.createProgram([file], options, host)).map(({ start, length, messageText }) => ({
    at: text.slice(start, start + length),
    message: ts.flattenDiagnosticMessageText(messageText, '\n'),
  }))
}

test('a compile error points at the wrong field, or names it', () => {
  expect(errorsIn(source)).toEqual([
    { at: 'name', message: "Type 'number' is not assignable to type 'string'." },
    { at: expect.any(String), message: expect.stringContaining("'body.author.name'") },
    { at: '{}', message: expect.stringContaining("Property 'save' is missing") },
    {
      at: 'defineGuard(() => ({ status: 401 }))',
      message: expect.stringMatching(/^Property '"A guard gives this answer, which a route does not declare: 401/),
    },
  ])
})

test('the last line of a compile error names the mistake', () => {
  const errors = errorsIn(`
    import { defineGroup, defineRoute } from '@routelock/contracts'
    import { defineGuard, enforceSecurity, implement, needsContext } from '@routelock/server-adapter'
    import { toFetchHandler } from '@routelock/server-adapter/fetch'
    import * as z from 'zod'
    declare module '@routelock/contracts' {
      interface RouteMeta { permission?: 'read' | 'admin' }
    }
    const save = defineRoute({ method: 'PUT', path: '/', security: [{ key: { type: 'apiKey' } }], responses: { 200: z.int(), 404: null } })
    const handlers = { issues: { save: () => ({ status: 404 as const }) } }
    implement({ save }, { async save() { return { status: 201, body: 1 } } })
    toFetchHandler(implement({ issues: { save } }, handlers, { guards: [needsContext<{ db: string }>()] }))
    implement({ issues: { save } }, handlers, { guards: [defineGuard(() => ({ status: 401 }))] })
    implement({ issues: { save } }, handlers, { guards: [enforceSecurity({ bearer: defineGuard(() => {}) })] })
    defineGroup({ meta: { permission: 'read' } }).route({ ...save, meta: { permision: 'admin' } })
    defineGuard(({ route }) => { route.meta?.permission satisfies 'read' | 'admin' | undefined })
  `)
  expect(errors.map(({ message }) => message.split('\n').at(-1).trim())).toEqual([
    expect.stringContaining('status 201, which is not one of the declared'),
    expect.stringMatching(/^Property '"The adapter needs a context option that gives: db"'/),
    expect.stringMatching(/^Property '"A guard gives .*: 401, in issues.save"'/),
    expect.stringMatching(/^Property '"enforceSecurity has no guard for this scheme: key, in issues.save"'/),
    expect.stringMatching(/'permision' does not exist.*Did you mean to write 'permission'/),
  ])
})

test('the error for a guard that does not fit its routes starts with the reason', () => {
  const errors = errorsIn(`
    import { defineRoute } from '@routelock/contracts'
    import { defineGuard, type GuardInput, guarded } from '@routelock/server-adapter'
    import * as z from 'zod'
    const list = defineRoute({ method: 'GET', path: '/', responses: { 204: null } })
    const find = defineRoute({ ...list, query: z.object({ id: z.int() }) })
    const [fine, refusing] = [defineGuard(() => {}), defineGuard(() => ({ status: 403 }))]
    const reading = defineGuard((_: GuardInput<object, typeof find>) => {})
    guarded(list, [fine, refusing], () => ({ status: 204 }))
    guarded({ staff: { list } }, [refusing], { staff: { list: () => ({ status: 204 }) } })
    guarded({ list }, [reading], { list: () => ({ status: 204 }) })
    guarded({ list }, [fine], {})
  `)
  expect(errors).toEqual([
    { at: 'refusing', message: expect.stringMatching(/^Property '"A guard gives .*: 403"'/) },
    { at: 'refusing', message: expect.stringMatching(/^Property '"A guard gives .*: 403, in staff.list"'/) },
    { at: 'reading', message: expect.stringMatching(/^Property '"A guard is typed for .* its query, in list"'/) },
    { at: '{}', message: expect.stringContaining("Property 'list' is missing") },
  ])
})
