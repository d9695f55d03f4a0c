// Each of these takes tens of milliseconds to load, and many runs need none of them.
import { createRequire } from 'node:module'

const require = createRequire(import.meta.url)

export const esbuild = (): typeof import('esbuild') => require('esbuild')
export const yaml = (): typeof import('yaml') => require('yaml')
export const jsYaml = (): typeof import('js-yaml') => require('js-yaml')
export const jsonP3 = (): typeof import('json-p3') => require('json-p3')
let formats: typeof import('ajv-formats/dist/formats.js') | undefined
/** It is asked for with each value that has a format. */
export const ajvFormats = (): NonNullable<typeof formats> => (formats ??= require('ajv-formats/dist/formats.js'))
export const acorn = (): typeof import('acorn') => require('acorn')
export const acornWalk = (): typeof import('acorn-walk') => require('acorn-walk')
export const typescript = (): typeof import('typescript') => require('typescript')
