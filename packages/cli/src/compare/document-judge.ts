// Judges witnesses with Ajv, which shares no logic with the comparison that proposed them.
import { asText, compilePattern, type Extension } from '@routelock/sample'
import type { Ajv2020 } from 'ajv/dist/2020.js'
import { fullFormats } from 'ajv-formats/dist/formats.js'
import { ajv } from '../on-demand.ts'
import { declarationsOf, deref, hasFlag, type Linked, mapChildren } from '../read-openapi/linked.ts'
import { rangeTests } from '../value-sets/formats.ts'
import { patternsOf } from '../value-sets/own-branches.ts'
import type { Direction } from '../value-sets/space.ts'

/** Runs a piece of code that a document names only by its fingerprint, if the same code is at hand. */
export type RunCode = (id: string, value: unknown) => boolean | undefined

/** These let the receiver accept what the keywords beside them would reject. */
const LENIENT = /^(catch|coerce|preprocess|overwrite)/
/** These can reject what the keywords beside them accept. */
const STRICT = /^(codec|pipe|preprocess)/

interface Validator {
  instance: Ajv2020
  ids: Map<Linked, string>
  coerce: boolean
}

export class DocumentJudge {
  private readonly validators = new Map<boolean, Validator>()
  private readonly withheld: 'readOnly' | 'writeOnly'
  private readonly exact: boolean
  private readonly run: RunCode
  /** What to assume about code that is not at hand. */
  private hopeful = false

  constructor(direction: Direction, exact: boolean, run: RunCode) {
    this.withheld = direction === 'request' ? 'readOnly' : 'writeOnly'
    this.exact = exact
    this.run = run
  }

  /** Whether the value is valid, whatever the code that is not at hand would say. */
  surelyAccepts(schema: Linked, value: unknown): boolean {
    return this.validate(schema, value, false, false) === true
  }

  surelyRejects(schema: Linked, value: unknown, isText: boolean): boolean {
    return (
      this.validate(schema, value, true, false) === false &&
      (!isText || this.validate(schema, asText(value), true, true) === false)
    )
  }

  private validate(schema: Linked, value: unknown, hopeful: boolean, coerce: boolean): boolean | undefined {
    this.hopeful = hopeful
    try {
      const validator = this.validators.get(coerce) ?? { instance: this.createAjv(coerce), ids: new Map(), coerce }
      this.validators.set(coerce, validator)
      return this.ask(validator, schema, value)
    } catch {
      // Ajv cannot run some schemas, such as one that contains itself directly. Then nothing is confirmed.
      return
    }
  }

  private createAjv(coerce: boolean): Ajv2020 {
    const regExp = Object.assign((source: string) => compilePattern(source), { code: 'compilePattern' })
    const instance = new (ajv().Ajv2020)({
      strict: false,
      logger: false,
      meta: false,
      validateSchema: false,
      inlineRefs: false,
      messages: false,
      ownProperties: true,
      multipleOfPrecision: 9,
      formats: fullFormats,
      coerceTypes: coerce && 'array',
      code: { optimize: false, regExp },
    })
    return instance.addKeyword({
      keyword: 'passes',
      errors: false,
      validate: ({ test }: { test(value: unknown): boolean }, value: unknown) => test(value),
    })
  }

  /** Adds a schema and those it refers to, each under an id of its own so that none is compiled twice, and runs it. */
  private ask(validator: Validator, root: Linked, value: unknown): boolean {
    const { instance, ids } = validator
    const waiting: Linked[] = []
    const idOf = (schema: Linked) => {
      if (!ids.has(schema)) {
        ids.set(schema, `schema${ids.size}`)
        waiting.push(schema)
      }
      return ids.get(schema) as string
    }
    const id = idOf(deref(root))
    for (const schema of waiting) instance.addSchema(this.plain(schema, validator, idOf), idOf(schema))
    return instance.validate(id, value) as boolean
  }

  private plain(schema: Linked, validator: Validator, idOf: (schema: Linked) => string): object {
    const { 'x-routelock': extension = {}, $ref, unknown, ...keywords } = schema
    const fields = new Set(Object.values(schema.properties ?? {}))
    // A witness has few fields, so a field's schema is compiled only once a value has it. Coercion needs the parent.
    const copy = mapChildren(keywords, (child) =>
      fields.has(child) && !validator.coerce
        ? { passes: { test: (member: unknown) => this.ask(validator, child, member) } }
        : this.plain(child, validator, idOf),
    )
    if ($ref) copy.$ref = idOf($ref)
    if (schema.enum?.length === 0) return { not: {} }
    if (schema.required)
      copy.required = schema.required.filter(
        (key) => !declarationsOf(schema, key).some((field) => hasFlag(field, this.withheld)),
      )
    if (this.exact) Object.assign(copy, { format: undefined, pattern: undefined })
    if (schema['x-routelock'] || unknown || this.exact) copy.passes = { test: this.testFor(schema, extension) }
    const lenient = (extension.effects ?? []).filter((id) => LENIENT.test(id))
    if (!lenient.length) return copy
    // An overwrite that leaves the value as it is changes nothing.
    const test = (value: unknown) =>
      this.hopeful && lenient.some((id) => !(id.startsWith('overwrite') && this.run(id, value)))
    return { anyOf: [{ passes: { test } }, copy] }
  }

  private testFor(schema: Linked, extension: Extension): (value: unknown) => boolean {
    const { checks = [], effects = [] } = extension
    const patterns = patternsOf(schema, this.exact)
    const ranges = rangeTests(extension)
    const code = [...checks, ...effects.filter((id) => STRICT.test(id)), ...(schema.unknown ? [schema.unknown] : [])]
    const overwrites = effects.filter((id) => id.startsWith('overwrite'))
    return (value) => {
      if (
        typeof value === 'string' &&
        !(patterns.every((pattern) => value.search(pattern) >= 0) && ranges.every(({ passes }) => passes?.(value)))
      )
        return false
      if (this.exact && schema.type === 'integer' && typeof value === 'number' && !Number.isSafeInteger(value))
        return false
      return (
        code.every((id) => this.run(id, value) ?? this.hopeful) &&
        (this.hopeful || overwrites.every((id) => this.run(id, value)))
      )
    }
  }
}
