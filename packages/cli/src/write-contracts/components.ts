import { connectedComponents } from '../read-openapi/components.ts'
import { childrenOf, deref, type Linked } from '../read-openapi/linked.ts'
import { type Direction, Space } from '../value-sets/space.ts'
import type { Expression, Scope } from './expression.ts'
import { docComment, type Names, pascalCase } from './source.ts'
import { writeInline, writeSchema } from './write-schema.ts'

/** A piece of generated code: what it refers to, and what it could not carry over. */
export interface Unit {
  uses: Set<Component>
  losses: Set<string>
}

export interface Component extends Unit {
  name: string
  code: string
  done: boolean
}

interface Traits {
  recursive: boolean
  /** Whether it, or a schema in it, is read-only or write-only. Then requests need a version of their own. */
  directed: boolean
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

  constructor(names: Names) {
    this.names = names
  }

  scope(unit: Unit, direction: Direction, path: string, files = false): Scope {
    return {
      direction,
      files,
      path,
      space: this.spaces[direction],
      lose: (place, what) => unit.losses.add(`${place}: ${what}`),
      refer: (schema, scope) => this.refer(schema, scope, unit),
      write: writeSchema,
      isRecursive: (schema) => this.traitsOf(schema).recursive,
    }
  }

  private traitsOf(schema: Linked): Traits {
    for (const members of connectedComponents([schema], (other) => this.traits.has(other))) {
      const inner = members.flatMap(childrenOf)
      const recursive = inner.some((child) => members.includes(child))
      const directed =
        members.some(({ readOnly, writeOnly }) => readOnly || writeOnly) ||
        inner.some((child) => this.traits.get(child)?.directed)
      const hasFile = members.some(({ file }) => file) || inner.some((child) => this.traits.get(child)?.hasFile)
      for (const member of members) {
        this.traits.set(member, { recursive, directed, hasFile })
        // A cycle has to pass through a name, even if the document gives it none.
        if (recursive && member.$ref && members.includes(member.$ref)) this.cycleEntries.add(deref(member.$ref))
      }
    }
    return this.traits.get(schema) as Traits
  }

  private refer(schema: Linked, { direction, files }: Scope, user: Unit): Expression | undefined {
    const { recursive, directed, hasFile } = this.traitsOf(schema)
    if (!schema.name && !this.cycleEntries.has(schema)) return
    const suffix = (directed && direction === 'request' ? 'Input' : '') + (hasFile && !files ? 'Text' : '')
    const versions = this.versions.get(schema) ?? new Map<string, Component>()
    this.versions.set(schema, versions)
    let component = versions.get(suffix)
    if (!component) {
      const name = this.names.claim(pascalCase(schema.name ?? '') + suffix, 'Schema')
      component = { name, code: '', done: false, uses: new Set(), losses: new Set() }
      versions.set(suffix, component)
      const expression = writeInline(schema, this.scope(component, direction, schema.name ?? name, files))
      component.code = declare(name, docComment(schema.description, schema.deprecated), expression, recursive)
      component.done = true
      this.written.push(component)
    }
    user.uses.add(component)
    const { name, done } = component
    return {
      code: done ? name : `z.lazy(() => ${name})`,
      type: (side) => (side === 'output' ? name : recursive ? `${name}$Input` : `z.input<typeof ${name}>`),
    }
  }
}

function declare(name: string, comment: string, { code, type }: Expression, recursive: boolean): string {
  if (!recursive) return `${comment}export const ${name} = ${code}\nexport type ${name} = z.infer<typeof ${name}>\n`
  // TypeScript cannot infer a type that refers to itself.
  return `${comment}export const ${name}: z.ZodType<${name}, ${name}$Input> = ${code}\nexport type ${name} = ${type('output')}\nexport type ${name}$Input = ${type('input')}\n`
}

/** The losses of a unit and of every component that it reaches. */
export function lossesOf(unit: Unit): string[] {
  const reached = new Set<Unit>([unit])
  for (const { uses } of reached) for (const used of uses) reached.add(used)
  return [...new Set([...reached].flatMap(({ losses }) => [...losses]))]
}
