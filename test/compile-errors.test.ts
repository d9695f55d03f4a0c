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

test('a compile error points at the wrong field, or names it', () => {
  const file = join(import.meta.dirname, 'mistakes.ts')
  const options = { strict: true, module: ts.ModuleKind.NodeNext, skipLibCheck: true, types: [] }
  const host = ts.createCompilerHost(options)
  host.readFile = (name) => (name === file ? source : ts.sys.readFile(name))
  const errors = ts
    .getPreEmitDiagnostics(ts.createProgram([file], options, host))
    .map(({ start, length, messageText }) => ({
      at: source.slice(start, start + length),
      message: ts.flattenDiagnosticMessageText(messageText, '\n'),
    }))
  expect(errors).toEqual([
    { at: 'name', message: "Type 'number' is not assignable to type 'string'." },
    { at: expect.any(String), message: expect.stringContaining("'body.author.name'") },
    { at: '{}', message: expect.stringContaining("Property 'save' is missing") },
    { at: 'guards', message: expect.stringContaining('A guard gives this answer, which a route does not declare') },
  ])
})
