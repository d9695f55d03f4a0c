// Publishes the packages to a registry on loopback, and follows the README and the tutorial against it.
import { spawn } from 'node:child_process'
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, test, vi } from 'vitest'
import { follow } from './follow-page.ts'
import { freePort, ROOT, sh, tool } from './support.ts'

const outside = mkdtempSync(join(tmpdir(), 'routelock-'))
const host = `127.0.0.1:${await freePort()}`
const registry = `http://${host}/`
const npmrc = join(outside, 'npmrc')
const variables = [`npm_config_userconfig=${npmrc}`]
const read = (page) => readFileSync(join(ROOT, page), 'utf8')
let verdaccio

function emptyFolder(name) {
  mkdirSync(join(outside, name))
  return join(outside, name)
}

beforeAll(async () => {
  const config = {
    storage: join(outside, 'storage'),
    uplinks: {},
    web: { enable: false },
    packages: { '@routelock/*': { access: '$all', publish: '$all' } },
  }
  writeFileSync(join(outside, 'config.yaml'), JSON.stringify(config))
  verdaccio = spawn(tool('verdaccio'), ['--config', join(outside, 'config.yaml'), '--listen', host], {
    stdio: 'ignore',
  })
  await vi.waitFor(() => fetch(`${registry}-/ping`), 60_000)

  // Other packages come from wherever npm gets them on this machine.
  const usual = (await sh(outside, ['npm', 'config', 'get', 'userconfig'])).trim()
  const own = [`@routelock:registry=${registry}`, `//${host}/:_authToken=anonymous`, 'audit=false', 'fund=false']
  writeFileSync(npmrc, [existsSync(usual) ? readFileSync(usual, 'utf8') : '', ...own].join('\n'))
  expect((await sh(outside, ['env', ...variables, 'npm', 'config', 'get', '@routelock:registry'])).trim()).toBe(
    registry,
  )
  await sh(ROOT, ['env', ...variables, 'pnpm', 'release:publish', '--registry', registry])
})

afterAll(() => {
  verdaccio?.kill()
  rmSync(outside, { recursive: true, force: true })
})

test.each(['contracts', 'client', 'server-adapter', 'openapi', 'mock', 'tools', 'cli'])(
  '%s is published with its metadata',
  async (name) => {
    const { versions, readme } = await (await fetch(`${registry}@routelock%2f${name}`)).json()
    const { version } = JSON.parse(read('packages/contracts/package.json'))
    expect(versions[version]).toMatchObject({ license: 'MIT', repository: { directory: `packages/${name}` } })
    expect([JSON.stringify(versions).includes('workspace:'), readme]).toEqual([
      false,
      expect.stringContaining(`# @routelock/${name}`),
    ])
  },
)

test("the README's own lines work in an empty folder", async () => {
  const page = read('README.md')
  expect(
    await follow(
      page.slice(page.indexOf('## Quick start'), page.indexOf('## Compared')),
      emptyFolder('readme'),
      variables,
    ),
  ).toBeGreaterThan(6)
})

test('the tutorial works, with a contracts package that a separate frontend installs', async () => {
  // The registry serves one scope.
  const page = read('docs/tutorial.md').replaceAll('@acme/', '@routelock/')
  expect(await follow(page, emptyFolder('tutorial'), variables)).toBeGreaterThan(15)
})
