// Projects outside the checkout, which install the packages as a user would.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, beforeAll } from 'vitest'
import { COMPILERS, ROOT, sh } from './support.ts'

/** The CLI and the mocks must work with these alone. */
export const NAMES = ['contracts', 'client', 'server-adapter', 'mock', 'cli']
export const ALL = [...NAMES, 'openapi', 'tools']
export const OTHERS = ['zod', 'wretch', '@tanstack/query-core', '@types/node@22']
export const NPM_INSTALL = ['npm', 'install', '--no-audit', '--no-fund']
export const outside = mkdtempSync(join(tmpdir(), 'routelock-'))
export const manifestOf = (name) => JSON.parse(readFileSync(join(ROOT, 'packages', name, 'package.json'), 'utf8'))
export const tarball = (name) => join(outside, `routelock-${name}-${manifestOf(name).version}.tgz`)

beforeAll(() => sh(ROOT, [process.execPath, 'scripts/release.ts', 'pack', outside]))
afterAll(() => rmSync(outside, { recursive: true, force: true }))

export function project(name, manifest = {}) {
  const path = join(outside, name)
  const write = (file, content) =>
    writeFileSync(join(path, file), typeof content === 'string' ? content : JSON.stringify(content))
  mkdirSync(path)
  write('package.json', { name, version: '1.0.0', type: 'module', ...manifest })
  const compile = (version, compilerOptions = {}) => {
    write('tsconfig.json', {
      include: ['*.ts'],
      compilerOptions: {
        strict: true,
        target: 'esnext',
        module: 'nodenext',
        types: ['node'],
        declaration: true,
        rootDir: '.',
        outDir: 'dist',
        ...compilerOptions,
      },
    })
    return sh(path, [process.execPath, COMPILERS[version]])
  }
  return { path, write, compile, sh: (command, expected) => sh(path, command, expected) }
}
