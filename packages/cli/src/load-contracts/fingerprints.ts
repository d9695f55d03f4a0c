import { types } from 'node:util'
import type { Schema } from '@routelock/contracts'
import { type DeclaredCheck, isSchema, type Node } from '@routelock/contracts/internal'
import { type CodeNamer, Describer } from '@routelock/openapi/internal'
import { FORMAT } from '@routelock/openapi/internal-json-schema'
import { digest } from '../text/digest.ts'
import { canonicalCode } from './canonical-code.ts'
import { closureOf, defaultOf } from './closure.ts'
import { isNamespace, memberOf } from './members.ts'
import { isZod, nameInZod } from './zod-exports.ts'

/** How many calls or properties away from a schema a change is still seen. */
const MOST_DEPTH = 12

/**
 * Names code by what it does: its text and all that it captures. A name is the same from run to
 * run and from source or build, and changes when the code or a constant that it uses does.
 */
export class Fingerprints implements CodeNamer {
  /** The code behind each name. */
  readonly code: Map<string, { owner: Node | undefined; check: DeclaredCheck | undefined }> = new Map()
  /** The constants in the code, around which witnesses are sought. */
  clues: Set<string | number> = new Set()
  private known = new Map<unknown, string>()
  private readonly open = new Set<unknown>()
  readonly format: number
  findings: CodeNamer['findings'] = {}
  readonly defaultOf: CodeNamer['defaultOf'] = defaultOf

  constructor(format: number = FORMAT) {
    this.format = format
  }

  /** For the routes of another date. The same code has the same name there, but other schemas run it. */
  fork(): Fingerprints {
    const fork = new Fingerprints(this.format)
    fork.known = this.known
    fork.clues = this.clues
    fork.findings = this.findings
    for (const [id, code] of this.code) fork.code.set(id, code)
    return fork
  }

  name(kind: string, code: unknown, owner: Node | undefined, check?: DeclaredCheck): string {
    const id = code === undefined ? kind : `${kind}:${digest(this.writeWhole(code), 10)}`
    this.code.set(id, { owner, check })
    return id
  }

  private writeWhole(code: unknown): string {
    const open = [...this.open]
    try {
      return this.write(code)
    } catch (error) {
      // Older formats run getters. Where one throws, no release has written a fingerprint that this could have to match.
      if (this.format > 2) throw error
      for (const value of this.open) if (!open.includes(value)) this.open.delete(value)
      return 'unreadable'
    }
  }

  /** Formats 1 and 2 hold what a getter gave. */
  private member(object: object, key: string): unknown {
    return this.format > 2 ? memberOf(object, key).value : object[key as keyof object]
  }

  /** A value as text. Primitives are written as JavaScript, so that inlining a constant changes nothing. */
  write(value: unknown): string {
    if (typeof value === 'string' || typeof value === 'number') this.clues.add(value)
    if (typeof value === 'string') return JSON.stringify(value)
    if (typeof value === 'bigint') return `${value}n`
    if (typeof value === 'symbol') return this.format > 2 ? `Symbol(${JSON.stringify(value.description)})` : 'Symbol'
    if (Object(value) !== value) return `${value}`
    if (this.format > 2 && types.isProxy(value)) return '$proxy'
    const own = this.format > 2 && nameInZod(value)
    if (own) return `$zod_${own}`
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

  /** What a schema accepts, as text. */
  writeSchema(schema: Schema): string {
    const describer = new Describer({ namer: this, bare: true })
    return this.withClues(JSON.stringify([describer.describe(schema), describer.components]))
  }

  private writeObject(value: object): string {
    if (isSchema(value) && 'type' in Object(Object(memberOf(value, '_zod').value).def)) return this.writeSchema(value)
    if (types.isDate(value)) return `${Date.prototype.getTime.call(value)}`
    if (types.isRegExp(value)) return `${new RegExp(value)}`
    if (Object.getPrototypeOf(value) === URL.prototype) return `${value}`
    const items = this.itemsOf(value)
    if (items) return `[${items.map((item) => this.write(item))}]`
    // The fields of other instances, such as a database client, are state and not rules.
    if (!isNamespace(value)) return this.write(this.member(Object.getPrototypeOf(value) ?? {}, 'constructor'))
    if (this.format > 2 && isZod(value)) return 'zod'
    return `{${Object.keys(value)
      .sort()
      .map((key) => `${key}:${this.write(this.member(value, key))}`)}}`
  }

  private itemsOf(value: object): unknown[] | undefined {
    if (Array.isArray(value)) return Array.from({ length: value.length }, (_, index) => this.member(value, `${index}`))
    if (types.isSet(value)) return [...Set.prototype.values.call(value)]
    return types.isMap(value) ? [...Map.prototype.entries.call(value)] : undefined
  }

  /** A bundler turns `limit` into `import_x.limit`, so members are followed to the value that is meant. */
  private follow(name: string, start: unknown, keys: string[]): [path: string, text: string] {
    let [path, value] = [name, start]
    for (const key of keys) {
      if (!isNamespace(value) || !Object.hasOwn(value, key)) break
      const member = this.member(value, key)
      if (this.format > 2 && isZod(value) && !isZod(Object(member)))
        return [`${path}.${key}`, `$zod_${nameInZod(member) ?? key}`]
      if (this.format > 2 && nameInZod(value) && !isZod(value)) break
      ;[path, value] = [`${path}.${key}`, member]
    }
    return [path, this.write(value)]
  }

  private writeFunction(fn: unknown): string {
    const source = Function.prototype.toString.call(fn)
    const { scopes, bound } = closureOf(fn)
    if (source.includes('[native code]')) return bound ? this.write(bound) : source
    const lookUp = (name: string) => scopes.find((variables) => Object.hasOwn(variables, name))
    // `superRefine` wraps the user's function in code of zod's own, which may differ between its versions.
    if (/\.addIssue\s*=[^=]/.test(source) && lookUp('fn')) return this.write(lookUp('fn')?.fn)

    // A first pass leaves only the names that the function really takes from outside.
    const normalise = (define = {}) => canonicalCode(source, define, this.format)
    const bare = normalise()
    const define: Record<string, string> = {}
    for (const [chain] of bare.matchAll(/(?<![\w$])(?<!(?<!\.\.)\.)[A-Za-z_$][\w$]*(\.[A-Za-z_$][\w$]*)*/g)) {
      const [name = '', ...keys] = chain.split('.')
      const scope = lookUp(name)
      if (!scope || normalise({ [name]: '$probe' }) === bare) continue
      const [path, text] = this.follow(name, scope[name], keys)
      define[path] = text
    }
    return this.withClues(normalise(define))
  }

  private withClues(code: string): string {
    for (const [, text, number] of code.matchAll(/"([^"\\]*)"|(?<![\w$])(\d*\.?\d+(?:e-?\d+)?)/g))
      this.clues.add(text ?? Number(number))
    return code
  }
}
