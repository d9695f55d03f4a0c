import { basename } from 'node:path'
import { InputError } from '../io/input-error.ts'
import { SHAPES } from './linked.ts'
import { spellingAt } from './spellings.ts'

interface SourceFile {
  label: string
  /** Those of its document. */
  files: { readonly entry: Cursor; targetOf(place: Cursor): Cursor }
}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

/** A value in a document, which knows its place and can follow `$ref`. `topOf` gives the first one. */
export class Cursor {
  readonly value: unknown
  private readonly source: SourceFile
  readonly parent: Cursor | undefined
  readonly key: string | number
  private written: string | undefined
  /** The value that the file has in this place, if that is another. */
  private original: Cursor | undefined

  constructor(value: unknown, source: SourceFile, parent?: Cursor, key: string | number = '') {
    this.value = value
    this.source = source
    this.parent = parent
    this.key = key
  }

  /** The JSON pointer. Most cursors are never asked for it. */
  get pointer(): string {
    this.written ??= this.parent
      ? `${this.parent.pointer}/${`${this.key}`.replaceAll('~', '~0').replaceAll('/', '~1')}`
      : ''
    return this.written
  }

  /** The name under which a schema is kept, if it is a component or a file of its own. */
  get schemaName(): string | undefined {
    const { parent } = this
    if (!parent) return basename(this.file).replace(/\.\w+$/, '')
    // A file may be a map of schemas, or else one schema.
    const isListed = !parent.parent && !SHAPES.has(`${this.key}`)
    return isListed || /^(schemas|\$defs|definitions)$/.test(`${parent.key}`) ? `${this.key}` : undefined
  }

  get exists(): boolean {
    return this.value !== undefined
  }

  get file(): string {
    return this.source.label
  }

  /** For a message. */
  get place(): string {
    return `${this.source.label}#${this.pointer}`
  }

  /** The top of its file. */
  get top(): Cursor {
    return this.parent?.top ?? this.original ?? this
  }

  /** The top of the file that the command was given. */
  get entry(): Cursor {
    return this.source.files.entry
  }

  /** How it was written, if YAML has read it as something other than text. */
  get spelling(): string | undefined {
    return spellingAt(this.parent?.value, this.key)
  }

  fail(problem: string): never {
    throw new InputError(`${this.place}: ${problem}`)
  }

  at(key: string | number): Cursor {
    const value =
      typeof this.value === 'object' && this.value && Object.hasOwn(this.value, key)
        ? (this.value as never)[key]
        : undefined
    return new Cursor(value, this.source, this.original ?? this, key)
  }

  /** Another member of the object that this one is in, such as another component. */
  sibling(key: string): Cursor | undefined {
    return this.parent?.at(key)
  }

  /** The values that this one is in, innermost first. */
  enclosing(): Cursor[] {
    return this.parent ? [this.parent, ...this.parent.enclosing()] : []
  }

  /** Another value in the same place. */
  with(value: unknown): Cursor {
    const other = new Cursor(value, this.source, this.parent, this.key)
    other.original = this.original ?? this
    return other
  }

  /** The members of an object that may be a reference to the object with the members. */
  followedEntries(): [string, Cursor][] {
    return (typeof Object(this.value).$ref === 'string' ? this.resolved() : this).entries()
  }

  /** The members of an object. An absent one has none. */
  entries(): [string, Cursor][] {
    if (this.value == null) return []
    if (!isRecord(this.value)) this.fail('expected an object')
    return Object.keys(this.value).map((key) => [key, this.at(key)])
  }

  items(): Cursor[] {
    if (this.value == null) return []
    if (!Array.isArray(this.value)) this.fail('expected a list')
    return this.value.map((_, index) => this.at(index))
  }

  text(): string {
    if (typeof this.value === 'string') return this.value
    const text = this.value === null ? undefined : this.spelling
    return text ?? (typeof this.value === 'number' ? `${this.value}` : this.fail('expected text'))
  }

  optionalText(): string | undefined {
    return this.value == null ? undefined : this.text()
  }

  flag(): boolean | undefined {
    if (this.value !== undefined && typeof this.value !== 'boolean') this.fail('expected true or false')
    return this.value
  }

  /** What this object's `$ref` points at. */
  target(keyword = '$ref'): Cursor {
    return this.source.files.targetOf(this.at(keyword))
  }

  /** Follows references until it reaches an object that is not one. */
  resolved(): Cursor {
    if (this.value === undefined || (isRecord(this.value) && !('$ref' in this.value))) return this
    const seen = new Set<unknown>()
    let cursor: Cursor = this
    for (; cursor.at('$ref').exists; cursor = cursor.target()) {
      if (seen.has(cursor.value)) this.fail('the references form a circle')
      seen.add(cursor.value)
    }
    if (cursor.exists && !isRecord(cursor.value)) cursor.fail('expected an object')
    return cursor
  }
}

/** For a part that nothing depends on. */
export function ifReadable<T>(read: () => T): T | undefined {
  try {
    return read()
  } catch (error) {
    if (!(error instanceof InputError)) throw error
  }
}
