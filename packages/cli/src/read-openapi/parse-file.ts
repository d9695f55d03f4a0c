import { readFileSync, statSync } from 'node:fs'
import { decodeText } from '@routelock/contracts/internal-http'
import { InputError } from '../io/input-error.ts'
import { parseJson } from './parse-json.ts'
import { parseYaml } from './parse-yaml.ts'

export const MOST_BYTES: number = 64 * 1024 * 1024

export const isFile = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isFile() ?? false

export function readBytes(file: string, label = file): Uint8Array {
  const stats = statSync(file, { throwIfNoEntry: false })
  if (!stats) throw new InputError(`${label}: there is no such file`)
  if (!stats.isFile()) throw new InputError(`${label}: this is not a file`)
  if (stats.size > MOST_BYTES) throw new InputError(`${label}: the file is larger than 64 MiB`)
  return readFileSync(file)
}

export function decodeFile(bytes: Uint8Array, label: string): string {
  // JSON and YAML start with an ASCII character, so a zero byte gives away UTF-16 that has no mark.
  const charset = bytes[0] === 0 ? 'utf-16be' : bytes[1] === 0 ? 'utf-16le' : 'utf-8'
  try {
    return decodeText(bytes, charset)
  } catch {
    const lines = new TextDecoder().decode(bytes).split('\n')
    const line = lines.findIndex((text) => text.includes('\ufffd')) + 1
    throw new InputError(`${label}:${line}: the bytes are not valid UTF-8 or UTF-16. Save the file as UTF-8.`)
  }
}

export const hasConflict = (text: string): boolean => /^(<{7}|>{7})( |\r?$)/m.test(text)

/** Parses JSON or YAML as people save it. */
export function parseFile(bytes: Uint8Array, label: string): unknown {
  const text = decodeFile(bytes, label)
  if (!text.trim()) throw new InputError(`${label}: the file is empty`)
  const isJson = /\.json$/i.test(label) || (!/\.ya?ml$/i.test(label) && /^\s*\{/.test(text))
  try {
    return isJson ? parseJson(text, label) : parseYaml(text, label)
  } catch (error) {
    // The markers are looked for only in a file that does not parse, since a description may quote them.
    if (!(error instanceof InputError && hasConflict(text))) throw error
    throw new InputError(`${label} has merge conflict markers. If it is a snapshot, \`routelock snapshot\` repairs it.`)
  }
}
