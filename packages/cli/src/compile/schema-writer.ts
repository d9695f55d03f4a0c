// Writes a schema from its definition, so nothing is written of the code or the schemas that it was made from.
import type { Node } from '@routelock/contracts/internal'
import { fieldsOf, GIVES_MESSAGE, labelsOf, literal, partsOf } from '@routelock/contracts/internal-compile'
import { defaultOf } from '../load-contracts/closure.ts'
import type { OutputModule } from './output-module.ts'
import type { Surroundings } from './packages.ts'
import { ValueWriter } from './value-writer.ts'

export const CONTRACTS = '@routelock/contracts'
export const RUNTIME_ORIGINAL = '@routelock/contracts/runtime-original'

/** A schema has been met inside itself. The nearest field around it becomes a getter. */
class Recursion extends Error {}

const moduleOf = (typeName: string) =>
  typeName.startsWith('$') ? 'zod/v4/core' : typeName.startsWith('ZodMini') ? 'zod/mini' : 'zod'

export class SchemaWriter {
  readonly values: ValueWriter
  /** The variables of the written schemas that the module exports, by the name of the export. */
  readonly exported: Map<string, string> = new Map()
  private readonly written = new Map<Node, { name: string; classes: Set<string> }>()
  private readonly open = new Set<Node>()
  private readonly out: OutputModule
  private readonly names: Map<unknown, string> | undefined

  /** Without the `names` of the exported schemas, it writes for an app, which needs no names and no metadata. */
  constructor(out: OutputModule, surroundings: Surroundings, names?: Map<unknown, string>) {
    this.out = out
    this.names = names
    this.values = new ValueWriter({ out, surroundings, isForApps: !names, writeSchema: (node) => this.write(node) })
  }

  /** It takes a check too. */
  private write(node: Node): string {
    const known = this.written.get(node)
    if (known) {
      this.out.noteClasses(known.classes)
      return known.name
    }
    if (this.open.has(node)) throw new Recursion()
    this.open.add(node)
    try {
      const before = this.out.classes.length
      const name = this.declare(node)
      this.written.set(node, { name, classes: new Set(this.out.classes.slice(before).map((own) => own.name)) })
      return name
    } finally {
      this.open.delete(node)
    }
  }

  private declare(node: Node): string {
    const { Type, typeName, fields, content, hasFallback, isExtensible, isJsonText, drops, ...held } = partsOf(node)
    if (held.converts) this.out.refuse('an older form of a catch() around a mark', "Compile today's routes.")
    if (fields.check === 'keywords') return this.out.declare(this.writeKeywords(Object(fields.keywords)))
    const { id, exported, original, metadata = {} } = this.names && fields.type ? labelsOf(node, this.names) : Object()
    // Forms of one schema for two dates have one name, which only the first can be exported under.
    const shownId = id ?? (this.exported.has(exported) ? exported : undefined)
    const shown = { ...metadata, ...(shownId !== undefined && { id: shownId }) }
    const ifSet = (value: unknown) => (value ? this.values.write(value) : undefined)
    const imported = (name: string) => this.out.refer({ specifier: CONTRACTS, keys: [name] })

    const isZods = typeName && /^\$?Zod/.test(typeName)
    const type = isZods ? this.out.refer({ specifier: moduleOf(typeName), keys: [typeName] }) : this.values.write(Type)
    const definition = original ? '{}' : this.writeDefinition(fields, content)
    const extras = fieldsOf({
      fallback: hasFallback ? this.values.write(defaultOf(node)) : undefined,
      extensible: isExtensible ? imported('extensible') : undefined,
      asJson: isJsonText ? imported('asJson') : undefined,
      drops: ifSet(drops),
      check: held.idle ? '() => {}' : ifSet(held.check),
      idle: ifSet(held.idle),
      Class: ifSet(held.Class),
      refines: ifSet(held.refines),
      original: ifSet(original),
      metadata: ifSet(Object.keys(shown).length && shown),
    })
    const given = /\w/.test(extras) ? [type, definition, extras] : [type, definition]
    const expression = this.out.call(RUNTIME_ORIGINAL, 'fromParts', ...given)
    // A report groups the changes of one schema, so there only checks may be merged.
    const name = this.names && fields.type ? this.out.declare(expression) : this.out.declareOnce(expression)
    if (exported !== undefined && !this.exported.has(exported)) this.exported.set(exported, name)
    return name
  }

  private writeKeywords({ uniqueItems, minProperties: min, maxProperties: max }: Record<string, unknown>): string {
    return uniqueItems
      ? this.out.call(CONTRACTS, 'uniqueItems')
      : this.out.call(CONTRACTS, 'propertyCount', literal({ min, max }))
  }

  private writeDefinition(fields: Record<string, unknown>, content: Node | undefined): string {
    const entries = Object.entries(fields).map(([key, value]) => {
      if (key === 'shape') return [key, this.writeShape(value as Record<string, Node>)]
      const isMessage = key === 'error' && GIVES_MESSAGE.test(`${value}`)
      return [key, isMessage ? `() => (${this.values.write((value as () => unknown)())})` : this.values.write(value)]
    })
    return fieldsOf([...entries, ['getter', content && `() => ${this.writeLater(content)}`]])
  }

  private writeShape(shape: Record<string, Node>): string {
    const writeField = (key: string, field: Node) => {
      try {
        return fieldsOf([[key, this.write(field)]]).slice(2, -2)
      } catch (error) {
        if (!(error instanceof Recursion)) throw error
        return `get ${literal(key)}() { return ${this.writeLater(field)} }`
      }
    }
    return `{ ${Object.entries(shape).map(([key, field]) => this.out.under(key, () => writeField(key, field)))} }`
  }

  private writeLater(node: Node): string {
    const name = this.out.newName()
    this.out.later(() => this.out.declare(this.write(node), name))
    return name
  }
}
