import { connectedComponents } from '../read-openapi/components.ts'
import { childrenOf, deref, type Linked } from '../read-openapi/linked.ts'
import { type Direction, Space } from '../value-sets/space.ts'
import type { Expression, Harm, Scope } from './expression.ts'
import { docComment, LOCAL, type Names, typeName, Z } from './source.ts'
import { hasStrictRules, tolerantFor } from './tolerance.ts'
import { writeInline, writeSchema } from './write-schema.ts'

/** A piece of generated code: what it refers to, and what it could not carry over. */
export interface Unit {
  uses: Set<Component>
  losses: Map<string, Harm>
}

export const newUnit = (): Unit => ({ uses: new Set(), losses: new Map() })

export interface Component extends Unit {
  name: string
  code: string
  done: boolean
}

interface Traits {
  recursive: boolean
  /** Whether it, or a schema in it, is read-only or write-only. Then requests need a version of their own. */
  directed: boolean
  /** Whether it has rules that a tolerant response leaves out. */
  isStrict: boolean
  hasFile: boolean
}

/** Writes each named schema once, after all that it refers to. */
export class Components {
  readonly written: Component[] = []
  private readonly names: Names
  private readonly spaces = { request: new Space('request', false), response: new Space('response', false) }
  private readonly traits = new Map<Linked, Traits>()
  private readonly versions = new Map<Linked, Map<string, Component>>()
  private readonly cycleEntries = new Set<Linked>()

  /** The schemas of the responses, if those are read tolerantly. A request has the same, so what was read can be sent back. */
  private readonly tolerated: Set<Linked> | undefined
  private readonly dates: boolean

  constructor(names: Names, tolerated: Set<Linked> | undefined, dates: boolean) {
    this.dates = dates
    this.names = names
    this.tolerated = tolerated
  }

  scope(unit: Unit, direction: Direction, path: string, files = false): Scope {
    return {
      direction,
      files,
      path,
      space: this.spaces[direction],
      dates: this.dates,
      tolerant: !!this.tolerated && direction === 'response',
      isTolerated: (schema) => !!this.tolerated?.has(schema),
      lose: (place, what, harm = 'unchecked') => unit.losses.set(`${place}: ${what}`, harm),
      refer: (schema, scope) => this.refer(schema, scope, unit),
      write: writeSchema,
      isRecursive: (schema) => this.traitsOf(schema).recursive,
    }
  }

  private traitsOf(schema: Linked): Traits {
    for (const members of connectedComponents([schema], (other) => this.traits.has(other))) {
      const inner = members.flatMap(childrenOf)
      const own = new Set(members)
      const recursive = inner.some((child) => own.has(child))
      const directed =
        members.some(({ readOnly, writeOnly }) => readOnly || writeOnly) ||
        inner.some((child) => this.traits.get(child)?.directed)
      const hasFile = members.some(({ file }) => file) || inner.some((child) => this.traits.get(child)?.hasFile)
      const isStrict = members.some(hasStrictRules) || inner.some((child) => this.traits.get(child)?.isStrict)
      for (const member of members) {
        this.traits.set(member, { recursive, directed, isStrict, hasFile })
        // A cycle has to pass through a name, even if the document gives it none.
        if (recursive && member.$ref && own.has(member.$ref)) this.cycleEntries.add(deref(member.$ref))
      }
    }
    return this.traits.get(schema) as Traits
  }

  private refer(schema: Linked, { direction, files, outer }: Scope, user: Unit): Expression | undefined {
    // An `allOf` that copies the fields of its own holder contains itself.
    if (outer?.includes(schema)) this.cycleEntries.add(schema)
    const { recursive, directed, isStrict, hasFile } = this.traitsOf(schema)
    const isLarge = !!(schema.properties ?? schema.allOf ?? schema.anyOf)
    const wanted = schema.name ?? (this.cycleEntries.has(schema) ? '' : isLarge ? schema.hint : undefined)
    if (wanted === undefined) return
    const differs = directed || (isStrict && this.tolerated?.has(schema))
    const suffix = (differs && direction === 'request' ? 'Input' : '') + (hasFile && !files ? 'Text' : '')
    const versions = this.versions.get(schema) ?? new Map<string, Component>()
    this.versions.set(schema, versions)
    let component = versions.get(suffix)
    if (!component) {
      const name = this.names.claim(typeName(wanted) + suffix, 'Schema')
      component = { name, code: '', done: false, ...newUnit() }
      versions.set(suffix, component)
      const scope = this.scope(component, direction, schema.name ?? name, files)
      const own = writeInline(schema, tolerantFor(schema, scope))
      // Callers may use the name for requests, even where it is the same schema.
      const isSame = differs && !directed && direction === 'request'
      const expression = (isSame && this.refer(schema, { ...scope, direction: 'response' }, component)) || own
      component.code = declare(name, docComment(schema.description, schema.deprecated), expression, recursive)
      component.done = true
      this.written.push(component)
    }
    user.uses.add(component)
    const [name, done] = [LOCAL + component.name, component.done]
    return {
      code: done ? name : `${Z}.lazy(() => ${name})`,
      type: (side) => (side === 'output' ? name : recursive ? `${name}$Input` : `${Z}.input<typeof ${name}>`),
    }
  }
}

function declare(name: string, comment: string, { code, type }: Expression, recursive: boolean): string {
  if (!recursive) return `${comment}export const ${name} = ${code}\nexport type ${name} = ${Z}.infer<typeof ${name}>\n`
  // TypeScript cannot infer a type that refers to itself.
  return `${comment}export const ${name}: ${Z}.ZodType<${name}, ${name}$Input> = ${code}\nexport type ${name} = ${type('output')}\nexport type ${name}$Input = ${type('input')}\n`
}

export function componentsOf(unit: Unit): Set<Component> {
  const reached = new Set(unit.uses)
  for (const { uses } of reached) for (const used of uses) reached.add(used)
  return reached
}

/** The losses of a unit and of every component that it reaches. */
export const lossesOf = (unit: Unit): Unit['losses'] =>
  new Map([unit, ...componentsOf(unit)].flatMap(({ losses }) => [...losses]))
