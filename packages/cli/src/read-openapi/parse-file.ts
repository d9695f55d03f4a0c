import { readFileSync, statSync } from 'node:fs'
import { decodeText } from '@routelock/contracts/internal-http'
import type { TransformFailure } from 'esbuild'
import type { YAMLMap } from 'yaml'
import { InputError, messageOf } from '../io/input-error.ts'
import { esbuild, yaml } from '../io/on-demand.ts'

export const MOST_BYTES: number = 64 * 1024 * 1024
const MOST_DEPTH = 256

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

/** The markers are looked for only in a file that does not parse, since a description may quote them. */
function syntaxError(text: string, label: string, problem: string): InputError {
  const advice = 'If it is a snapshot, `routelock snapshot` repairs it.'
  return new InputError(hasConflict(text) ? `${label} has merge conflict markers. ${advice}` : label + problem)
}

function parseJson(text: string, label: string): unknown {
  try {
    return JSON.parse(text)
  } catch (error) {
    let place = ''
    let cause = messageOf(error)
    try {
      // The engine does not always say where the mistake is.
      esbuild().transformSync(text, { loader: 'json', logLevel: 'silent' })
    } catch (failure) {
      const [first] = (failure as TransformFailure).errors ?? []
      if (first?.location) [place, cause] = [`:${first.location.line}:${first.location.column + 1}`, first.text]
    }
    throw syntaxError(text, label, `${place}: not valid JSON: ${cause}`)
  }
}

/** Under `type: string`, a bare `1.0` or `true` is meant as that text. */
function keepAsWritten(schema: YAMLMap): void {
  if (schema.get('type') !== 'string') return
  const values = ['enum', 'const', 'default', 'example'].map((key) => schema.get(key, true) as unknown)
  for (const value of values.flatMap((node) => (yaml().isSeq(node) ? node.items : [node])))
    if (yaml().isScalar(value) && /number|boolean/.test(typeof value.value)) value.value = value.source
}

function parseYaml(text: string, label: string): unknown {
  const document = yaml().parseDocument(text.replace(/\r(?!\n)/g, '\n'), { merge: true })
  const [error] = document.errors
  if (error) {
    const { line, col } = error.linePos?.[0] ?? { line: 1, col: 1 }
    throw syntaxError(text, label, `:${line}:${col}: not valid YAML: ${error.message.replace(/ at line \d+.*/s, '')}`)
  }
  yaml().visit(document, { Map: (_, map) => keepAsWritten(map) })
  try {
    return document.toJS({ maxAliasCount: 10_000 })
  } catch (failure) {
    throw new InputError(`${label}: not valid YAML: ${messageOf(failure)}`)
  }
}

/** YAML aliases can share a value or make it contain itself, so each is visited once. */
function checkDepth(value: unknown, label: string, seen: Set<unknown> | undefined, path: string[]): void {
  if (typeof value !== 'object' || !value || seen?.has(value)) return
  if (path.length >= MOST_DEPTH)
    throw new InputError(`${label}#/${path.slice(0, 6).join('/')}/…: nested more than ${MOST_DEPTH} deep`)
  for (const key in value) {
    path.push(key)
    checkDepth((value as never)[key], label, seen, path)
    path.pop()
  }
  seen?.add(value)
}

/** Parses JSON or YAML as people save it. */
export function parseFile(bytes: Uint8Array, label: string): unknown {
  const text = decodeFile(bytes, label)
  if (!text.trim()) throw new InputError(`${label}: the file is empty`)
  const isJson = /\.json$/i.test(label) || (!/\.ya?ml$/i.test(label) && /^\s*\{/.test(text))
  const value = isJson ? parseJson(text, label) : parseYaml(text, label)
  checkDepth(value, label, isJson ? undefined : new Set(), [])
  return value
}
