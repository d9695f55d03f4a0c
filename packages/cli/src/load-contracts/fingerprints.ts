import { type DeclaredCheck, defOf, isSchema, type Node } from '@routelock/contracts/internal'
import { type CodeNamer, Describer } from '@routelock/openapi/internal'
import { FORMAT } from '@routelock/openapi/internal-json-schema'
import { esbuild } from '../io/on-demand.ts'
import { digest } from '../text/digest.ts'
import { closureOf } from './closure.ts'

/** How many calls or properties away from a schema a change is still seen. */
const MOST_DEPTH = 12

const minified = new Map<string, string>()

/** One spelling for code that differs only in types, layout, comments and local names. */
function normalise(source: string, define: Record<string, string> = {}): string {
  const key = JSON.stringify([source, define])
  let code = minified.get(key)
  if (code === undefined) {
    const run = (text: string, more = {}) =>
      esbuild().transformSync(text, { minify: true, logLevel: 'silent', ...more }).code
    const method = source.replace(/^(async\s+)?(?:get\s+)?(?!function\b|async\b)[\w$]+\s*(?=\()/, '$1function')
    try {
      // Short names are picked by how often each letter occurs, so a second pass forgets the original names.
      code = run(run(`x=(${method})`, { define }))
    } catch {
      code = JSON.stringify([source.replace(/\s+/g, ''), Object.values(define)])
    }
    minified.set(key, code)
  }
  return code
}

const isNamespace = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' &&
  !!value &&
  !isSchema(value) &&
  [null, Object.prototype].includes(Object.getPrototypeOf(Object.getPrototypeOf(value) ?? {}))

/**
 * Names code by what it does: its text and all that it captures. A name is the same from run to
 * run and from source or build, and changes when the code or a constant that it uses does.
 */
export class Fingerprints implements CodeNamer {
  /** The code behind each name. */
  readonly code: Map<string, { owner: Node; check: DeclaredCheck | undefined }> = new Map()
  /** The constants in the code, around which witnesses are sought. */
  readonly clues: Set<string | number> = new Set()
  private readonly known = new Map<unknown, string>()
  private readonly open = new Set<unknown>()
  readonly format: number

  constructor(format: number = FORMAT) {
    this.format = format
  }

  name(kind: string, code: unknown, owner: Node, check?: DeclaredCheck): string {
    const id = code === undefined ? kind : `${kind}:${digest(this.write(code), 10)}`
    this.code.set(id, { owner, check })
    return id
  }

  /** zod hides a default behind a getter, which would call it if it is a function. */
  defaultOf(node: Node): unknown {
    const def = defOf(node)
    const getter = Object.getOwnPropertyDescriptor(def, 'defaultValue')?.get
    const name = /typeof\s+([\w$]+)/.exec(`${getter}`)?.[1]
    const scope = name && closureOf(getter).scopes.find((variables) => name in variables)
    return scope ? scope[name] : def.defaultValue
  }

  /** A value as text. Primitives are written as JavaScript, so that inlining a constant changes nothing. */
  write(value: unknown): string {
    if (typeof value === 'string' || typeof value === 'number') this.clues.add(value)
    if (typeof value === 'string') return JSON.stringify(value)
    if (typeof value === 'bigint') return `${value}n`
    if (typeof value === 'symbol') return this.format > 2 ? `Symbol(${JSON.stringify(value.description)})` : 'Symbol'
    if (Object(value) !== value) return `${value}`
    if (this.open.has(value) || this.open.size > MOST_DEPTH) return '$again'
    let text = this.known.get(value)
    if (!text) {
      this.open.add(value)
      text = `$${digest(typeof value === 'function' ? this.writeFunction(value) : this.writeObject(value as object))}`
      this.open.delete(value)
      this.known.set(value, text)
    }
    return text
  }

  private writeObject(value: object): string {
    if (isSchema(value) && 'type' in defOf(value)) {
      const describer = new Describer({ namer: this, bare: true })
      return this.withClues(JSON.stringify([describer.describe(value), describer.components]))
    }
    if (value instanceof Date) return `${value.getTime()}`
    if (value instanceof RegExp || value instanceof URL) return `${value}`
    if (Array.isArray(value) || value instanceof Set || value instanceof Map)
      return `[${[...value].map((item) => this.write(item))}]`
    // The fields of other instances, such as a database client, are state and not rules.
    if (!isNamespace(value)) return this.write(Object.getPrototypeOf(value)?.constructor)
    return `{${Object.keys(value)
      .sort()
      .map((key) => `${key}:${this.write(value[key])}`)}}`
  }

  private writeFunction(fn: unknown): string {
    const source = Function.prototype.toString.call(fn)
    const { scopes, bound } = closureOf(fn)
    if (source.includes('[native code]')) return bound ? this.write(bound) : source
    const lookUp = (name: string) => scopes.find((variables) => Object.hasOwn(variables, name))
    // `superRefine` wraps the user's function in code of zod's own, which may differ between its versions.
    if (/\.addIssue\s*=[^=]/.test(source) && lookUp('fn')) return this.write(lookUp('fn')?.fn)

    // A first pass leaves only the names that the function really takes from outside.
    const bare = normalise(source)
    const define: Record<string, string> = {}
    for (const [chain] of bare.matchAll(/(?<![\w$])(?<!(?<!\.\.)\.)[A-Za-z_$][\w$]*(\.[A-Za-z_$][\w$]*)*/g)) {
      const [name = '', ...keys] = chain.split('.')
      const scope = lookUp(name)
      if (!scope || normalise(source, { [name]: '$probe' }) === bare) continue
      let [path, value] = [name, scope[name]]
      // A bundler turns `limit` into `import_x.limit`, so members are followed to the value that is meant.
      for (const key of keys) {
        if (!isNamespace(value) || !Object.hasOwn(value, key)) break
        ;[path, value] = [`${path}.${key}`, value[key]]
      }
      define[path] = this.write(value)
    }
    return this.withClues(normalise(source, define))
  }

  private withClues(code: string): string {
    for (const [, text, number] of code.matchAll(/"([^"\\]*)"|(?<![\w$])(\d*\.?\d+(?:e-?\d+)?)/g))
      this.clues.add(text ?? Number(number))
    return code
  }
}
