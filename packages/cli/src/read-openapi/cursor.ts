import { basename, dirname, join, relative, resolve } from 'node:path'
import { InputError } from '../io/input-error.ts'
import { parseFile, readBytes } from './parse-file.ts'

const MOST_FILES = 5000
const MARKS = ['$id', '$anchor', '$dynamicAnchor'] as const

type Mark = (typeof MARKS)[number]

interface SourceDocument {
  label: string
  root: unknown
  /** Every file read for this document, by its absolute path. */
  files: Map<string, SourceDocument>
  /** The references that have been followed, unless their meaning depends on where they stand. */
  targets: Map<string, Cursor>
  /** The schemas that have an `$id` or `$anchor`, once they have been looked for. */
  marked?: Cursor[]
}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

/** A value in a document, which knows its place and can follow `$ref`. */
export class Cursor {
  readonly value: unknown
  private readonly source: SourceDocument
  private readonly parent: Cursor | undefined
  private readonly key: string | number
  private written: string | undefined

  private constructor(value: unknown, source: SourceDocument, parent?: Cursor, key: string | number = '') {
    this.value = value
    this.source = source
    this.parent = parent
    this.key = key
  }

  static root(root: unknown, label: string): Cursor {
    const source: SourceDocument = { label, root, files: new Map(), targets: new Map() }
    source.files.set(resolve(label), source)
    return new Cursor(root, source)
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
    return !parent.parent || /^(schemas|\$defs|definitions)$/.test(`${parent.key}`) ? `${this.key}` : undefined
  }

  get exists(): boolean {
    return this.value !== undefined
  }

  get file(): string {
    return this.source.label
  }

  fail(problem: string): never {
    throw new InputError(`${this.source.label}#${this.pointer}: ${problem}`)
  }

  at(key: string | number): Cursor {
    const value =
      typeof this.value === 'object' && this.value && Object.hasOwn(this.value, key)
        ? (this.value as never)[key]
        : undefined
    return new Cursor(value, this.source, this, key)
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
    return new Cursor(value, this.source, this.parent, this.key)
  }

  /** The members of an object that may be a reference to the object with the members. */
  followedEntries(): [string, Cursor][] {
    return (typeof this.at('$ref').value === 'string' ? this.resolved() : this).entries()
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
    // YAML reads a bare 404 as a number.
    if (typeof this.value !== 'string' && typeof this.value !== 'number') this.fail('expected text')
    return `${this.value}`
  }

  optionalText(): string | undefined {
    return this.value == null ? undefined : this.text()
  }

  flag(): boolean | undefined {
    if (this.value !== undefined && typeof this.value !== 'boolean') this.fail('expected true or false')
    return this.value
  }

  /** What this object's `$ref` points at. Only local files are read, never the network. */
  target(keyword = '$ref'): Cursor {
    const place: Cursor = this.at(keyword)
    const ref = place.text()
    const known = this.source.targets.get(ref)
    if (known) return known
    const [file = '', fragment = ''] = ref
      .split('#')
      .map((part) =>
        part.replace(/(%[\da-f]{2})+/gi, (escapes) => Buffer.from(escapes.replaceAll('%', ''), 'hex').toString()),
      )
    const top = new Cursor(this.source.root, this.source)
    const identified = file ? top.marked('$id').find((schema) => schema.at('$id').value === file) : undefined
    if (!identified && /^([a-z][a-z\d+.-]+:|\/\/|\\\\)/i.test(ref))
      place.fail(`"${ref}" is not a local file. Download it, and refer to the copy.`)
    const other = file && !identified ? this.open(file, place) : undefined
    const root = identified ?? (other ? new Cursor(other.root, other) : top)
    // Inside a schema that has an `$id`, a bare fragment starts from that schema.
    const enclosing = () => top.marked('$id').findLast(({ pointer }) => this.pointer.startsWith(`${pointer}/`))
    const direct = root.follow(fragment)
    if (direct) this.source.targets.set(ref, direct)
    const target = direct ?? (file ? undefined : enclosing()?.follow(fragment))
    return target ?? place.fail(`"${ref}" points at nothing`)
  }

  /** Follows references until it reaches an object that is not one. */
  resolved(): Cursor {
    const seen = new Set<unknown>()
    let cursor: Cursor = this
    for (; cursor.at('$ref').exists; cursor = cursor.target()) {
      if (seen.has(cursor.value)) this.fail('the references form a circle')
      seen.add(cursor.value)
    }
    if (cursor.exists && !isRecord(cursor.value)) cursor.fail('expected an object')
    return cursor
  }

  private open(file: string, place: Cursor): SourceDocument {
    const { files } = this.source
    const path = resolve(dirname(this.source.label), file)
    let source = files.get(path)
    if (!source) {
      if (files.size >= MOST_FILES) place.fail(`the document is split over more than ${MOST_FILES} files`)
      const label = join(dirname(this.source.label), relative(dirname(this.source.label), path))
      source = {
        label,
        files,
        targets: new Map(),
        root: parseFile(readBytes(path, `${this.source.label}#${place.pointer}: ${label}`), label),
      }
      files.set(path, source)
    }
    return source
  }

  private follow(fragment: string): Cursor | undefined {
    if (!/^(\/|$)/.test(fragment)) {
      const top = new Cursor(this.source.root, this.source)
      const named = (keyword: Mark) => top.marked(keyword).filter((schema) => schema.at(keyword).value === fragment)
      return [...named('$anchor'), ...named('$dynamicAnchor')].find(({ pointer }) => pointer.startsWith(this.pointer))
    }
    const target = fragment
      .split('/')
      .slice(1)
      .reduce((cursor: Cursor, key) => cursor.at(key.replaceAll('~1', '/').replaceAll('~0', '~')), this)
    return target.exists ? target : undefined
  }

  /** The schemas in this file that have a keyword, outermost first. */
  private marked(keyword: Mark): Cursor[] {
    if (!this.source.marked) {
      const all = new Map<unknown, Cursor>([[this.value, this]])
      for (const [value, cursor] of all)
        for (const [key, member] of Object.entries(value ?? {}))
          if (typeof member === 'object' && member && !all.has(member)) all.set(member, cursor.at(key))
      this.source.marked = [...all.values()].filter((cursor) => MARKS.some((mark) => cursor.at(mark).exists))
    }
    return this.source.marked.filter((schema) => schema.at(keyword).exists)
  }
}
