import { expect } from 'vitest'
import { jsonReport, routeModule, scratch } from './cli.ts'

/** Compares two modules, and then the first one's snapshot with the second, as `check` does. */
export async function compare(before, after) {
  const folder = scratch()
  const [old, current] = [before, after].map((source, index) =>
    folder.write(`${index}.ts`, source.includes('export ') ? source : routeModule(source)),
  )
  const file = `${folder.path}/routelock.json`
  await jsonReport('snapshot', old, '--file', file)
  expect(await jsonReport('check', old, '--file', file)).toEqual({ code: 0, verdict: 'safe', changes: [] })
  return { ...(await jsonReport('diff', old, current)), checked: await jsonReport('check', current, '--file', file) }
}

export const body = (schema) => `body: ${schema}`
export const reply = (schema) => `responses: { 200: ${schema} }`
export const query = (schema) => `query: z.object({ a: ${schema} })`
