// A module that is being written from values: its imports, its statements, and what of the project's code it holds.
import { literal } from '@routelock/contracts/internal-compile'
import { InputError } from '../io/input-error.ts'
import { esbuild } from '../io/on-demand.ts'
import { HEADER } from './original-of.ts'
import type { Address } from './packages.ts'
import type { Published } from './published.ts'

/** The part of a route that is being written. */
export interface Place {
  route: string
  path: string[]
}

export const nameOfPlace = ({ route, path }: Place): string => [route, path.join('.')].filter(Boolean).join(' at ')

export const membersOf = (keys: string[]): string =>
  keys.map((key) => (/^[A-Za-z_$][\w$]*$/.test(key) ? `.${key}` : `[${literal(key)}]`)).join('')

/** A route holds a value that the output cannot make again. */
export class Unwritable extends InputError {
  readonly place: Place
  readonly what: string

  constructor(place: Place, what: string, advice: string) {
    super(`${nameOfPlace(place)} uses ${what}, which cannot be written down. ${advice}`)
    this.place = place
    this.what = what
  }
}

export class OutputModule {
  place: Place = { route: '', path: [] }
  /** Each use of a class of the project's own, in order. */
  readonly classes: { name: string; place: string }[] = []
  /** The first place that reads each environment variable. */
  readonly variables: Map<string, string> = new Map()
  private readonly imports = new Map<string, string>()
  private readonly declared = new Map<string, string>()
  private readonly statements: string[] = []
  private readonly postponed: [Place, () => void][] = []
  private readonly published: Published
  private count = 0

  constructor(published: Published) {
    this.published = published
  }

  newName(): string {
    return `$${this.count++}`
  }

  add(statement: string): void {
    this.statements.push(statement)
  }

  declare(expression: string, name: string = this.newName()): string {
    this.add(`const ${name} = ${expression}`)
    return name
  }

  /** For a statement that only has to be somewhere before the code that needs it. */
  addOnce(statement: string): void {
    if (!this.statements.includes(statement)) this.add(statement)
  }

  /** Equal expressions share one variable. */
  declareOnce(expression: string): string {
    if (!this.declared.has(expression)) this.declared.set(expression, this.declare(expression))
    return this.declared.get(expression) as string
  }

  refuse(what: string, advice: string): never {
    throw new Unwritable(this.place, what, advice)
  }

  /** Leaves a step until the values that are now being written have been declared, so that it can refer to them. */
  later(step: () => void): void {
    this.postponed.push([this.place, step])
  }

  at<T>(place: Place, step: () => T): T {
    const outer = this.place
    this.place = place
    try {
      return step()
    } finally {
      this.place = outer
    }
  }

  under<T>(key: string, step: () => T): T {
    return this.at({ ...this.place, path: [...this.place.path, key] }, step)
  }

  note(kind: 'source' | 'value', name: string): void {
    this.published.add(nameOfPlace(this.place), kind, name)
  }

  noteReread(expression: string): void {
    this.published.reread.add(expression)
  }

  noteClasses(names: Iterable<string>): void {
    for (const name of names) this.classes.push({ name, place: nameOfPlace(this.place) })
  }

  /** An expression for a global, or for what a package exports. */
  refer({ specifier, isRequired, keys }: Address): string {
    const members = membersOf(keys)
    if (!specifier) return `globalThis${members}`
    const local = this.imports.get(specifier) ?? `$package${this.imports.size}`
    this.imports.set(specifier, local)
    return (isRequired ? `(Object(${local}).default ?? ${local})` : local) + members
  }

  call(specifier: string, name: string, ...given: string[]): string {
    return `${this.refer({ specifier, keys: [name] })}(${given.join(', ')})`
  }

  /** Takes the steps that were left for later, and those that they leave. */
  settle(): void {
    for (const [place, step] of this.postponed) this.at(place, step)
    this.postponed.length = 0
  }

  finish(exports: string[]): string {
    this.settle()
    const imports = [...this.imports].map(([specifier, local]) => `import * as ${local} from ${literal(specifier)}`)
    const code = [...imports, ...this.statements, ...exports].join(';\n')
    // Only without whitespace does esbuild drop every comment.
    const bare = esbuild().transformSync(code, { minifyWhitespace: true, legalComments: 'none' }).code
    return HEADER + esbuild().transformSync(bare).code
  }
}
