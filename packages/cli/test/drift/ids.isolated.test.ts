// Snapshots store the ids of accepted changes. `released-ids.json` has what release 6990eb3 printed: never regenerate it.
import { expect, onTestFinished, test, vi } from 'vitest'
import { ROOT, scratch } from '../../../../test/support/cli.ts'
import { main as reworded } from '../../src/main.ts'
import { CASES, filesOf, summaryOf } from './kind-cases.ts'
import released from './released-ids.json' with { type: 'json' }

// The source is run with one and the same sentence for every change, and with lists that are written in another way.
vi.mock('../../src/compare/changes/change-kind.ts', async (original) => {
  const { changeKind, ...others } = await original()
  return { ...others, changeKind: (definition) => changeKind({ ...definition, what: 'Reworded', effect: 'Anew' }) }
})
vi.mock('../../src/text/prose.ts', async (original) => ({ ...(await original()), listOf: (texts) => texts.join('/') }))

test.each(Object.keys(released))('%s has its released id and verdict, however it is worded', async (name) => {
  const folder = scratch()
  const args = ['diff', ...filesOf(name, folder), '--format', 'json']
  expect(summaryOf(JSON.parse((await folder.cli(...args)).stdout))).toEqual(released[name])

  let output = ''
  const spy = vi.spyOn(process.stdout, 'write').mockImplementation((text) => {
    output += text
    return true
  })
  process.chdir(folder.path)
  onTestFinished(() => process.chdir(ROOT))
  await reworded(args).finally(() => spy.mockRestore())
  expect(output).toContain('Reworded')
  expect(summaryOf(JSON.parse(output))).toEqual(released[name])
})

test('each released kind of change has a case that shows it', () => {
  expect(Object.keys(CASES)).toEqual(expect.arrayContaining(Object.keys(released)))
  for (const [name, changes] of Object.entries(released))
    expect(changes.map((change) => change.split(' ')[0])).toContain(name.split(',')[0])
  expect(new Set(Object.keys(released).map((name) => name.split(',')[0])).size).toBe(80)
})
