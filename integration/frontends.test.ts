import { spawn } from 'node:child_process'
import { cpSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { newTab } from '../test/support/chromium.ts'
import { NPM_INSTALL, project, tarball } from './projects.ts'
import { env, freePort, HERE, ROOT } from './support.ts'

const OURS = ['contracts', 'client', 'server-adapter'].map(tarball)
const manual = readFileSync(join(ROOT, 'docs/frontends.md'), 'utf8')

test("the manual's recipes are the Next.js example's own code", () => {
  const recipes = [...manual.matchAll(/^```tsx? next-app\n\/\/ (\S*)\n(.*?)^```/gms)]
  expect(recipes.length).toBeGreaterThan(3)
  for (const [, file, code] of recipes) expect(readFileSync(join(HERE, 'next-app', file), 'utf8')).toContain(code)
})

test('a Next.js app builds, hydrates without a second request, and shows issues in German', async () => {
  const app = project('next')
  cpSync(join(HERE, 'next-app'), app.path, { recursive: true })
  const next = ['next@16', 'react@19', 'react-dom@19', 'typescript@5.9', '@types/react@19', '@types/node@22']
  const libraries = ['@tanstack/react-query@5', 'react-hook-form@7', '@hookform/resolvers@7', 'zod', 'wretch']
  await app.sh([...NPM_INSTALL, '--ignore-scripts', ...OURS, ...next, ...libraries])
  const command = join(app.path, 'node_modules/next/dist/bin/next')
  await app.sh([process.execPath, command, 'build'])
  expect(JSON.parse(readFileSync(join(app.path, 'tsconfig.json'), 'utf8')).compilerOptions.strict).toBe(false)

  const port = await freePort()
  const server = spawn(process.execPath, [command, 'start', '-H', '127.0.0.1', '-p', port], {
    cwd: app.path,
    env,
    stdio: 'ignore',
  })
  onTestFinished(() => server.kill())
  const url = `http://127.0.0.1:${port}`
  expect(await vi.waitFor(async () => (await fetch(url)).text(), 30_000)).toContain('Ship it')

  const tab = await newTab()
  const [calls, errors] = [[], []]
  tab.on('request', (request) => request.url().includes('/api/') && calls.push(request.url()))
  tab.on('pageerror', (error) => errors.push(error))
  await tab.goto(url, { waitUntil: 'networkidle' })
  for (const [title, shown] of [
    ['a', 'Zu klein'],
    ['Taken', 'Dieser Titel ist vergeben'],
    // Only the server sees that this one is too short.
    ['  a  ', 'Zu klein'],
    ['Free', 'Gespeichert'],
  ]) {
    await tab.getByLabel('Titel').fill(title)
    await tab.getByLabel('Titel').press('Enter')
    await tab.getByText(shown).waitFor()
  }
  expect([calls, errors]).toEqual([[], []])
  const [refetched] = await Promise.all([tab.waitForResponse('**/api/issue'), tab.getByText('Ship it, 2027').click()])
  expect(refetched.status()).toBe(200)
})

test("the manual's Jest test passes", async () => {
  const app = project('jest', { type: 'commonjs' })
  await app.sh([...NPM_INSTALL, '--ignore-scripts', ...OURS, 'jest@30', 'zod', 'wretch'])
  app.write('api.test.js', /^```js\n\/\/ api\.test\.js\n(.*?)^```/ms.exec(manual)[1])
  expect(JSON.parse(await app.sh(['node_modules/.bin/jest', '--json']))).toMatchObject({ numPassedTests: 1 })
})
