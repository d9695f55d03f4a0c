// Finds what a reference points at. Only local files are read, never the network.
import { readdirSync } from 'node:fs'
import { dirname, join, posix, relative, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { InputError } from '../io/input-error.ts'
import { Cursor } from './cursor.ts'
import { decodeFile, isFile, parseFile, readBytes } from './parse-file.ts'

const MOST_FILES = 5000
const MARKS = ['$id', '$anchor', '$dynamicAnchor'] as const

type Mark = (typeof MARKS)[number]

const decoded = (text: string) =>
  text.includes('%')
    ? text.replace(/(%[\da-f]{2})+/gi, (escapes) => Buffer.from(escapes.replaceAll('%', ''), 'hex').toString())
    : text

const isAbsolute = (ref: string) => /^([a-z][a-z\d+.-]+:|\/\/|\\\\)/i.test(ref)

/** The URI that a schema or a document gives itself. */
function ownUri({ value, parent }: Cursor): string | undefined {
  const { $id, $self } = value as Record<string, unknown>
  const uri = (!parent && $self) || $id
  return typeof uri === 'string' && !uri.startsWith('#') ? uri : undefined
}

/** The nearest schema with an `$id` that a value is or is in, or else its file. */
function resourceOf(cursor: Cursor): Cursor {
  let outer = cursor
  while (outer.parent && !(outer.value && ownUri(outer))) outer = outer.parent
  return outer
}

/** What relative references start from, inside a resource. */
function baseOf(resource: Cursor): URL {
  const outer = resource.parent ? baseOf(resourceOf(resource.parent)) : pathToFileURL(resource.file)
  const own = resource.value ? ownUri(resource) : undefined
  return (own && URL.parse(own.replace(/#$/, ''), outer.href)) || outer
}

const pointed = (from: Cursor, pointer: string) =>
  pointer
    .split('/')
    .slice(1)
    .reduce((cursor, key) => cursor.at(key.includes('~') ? key.replaceAll('~1', '/').replaceAll('~0', '~') : key), from)

/** The files that one document is split over. */
class Files {
  /** The top of each, by its absolute path. The first is the one that was named. */
  private readonly roots = new Map<string, Cursor>()
  /** The references that have been followed, for each resource. */
  private readonly targets = new Map<unknown, Map<string, Cursor>>()
  private readonly marks = new Map<Cursor, Cursor[]>()
  readonly entry: Cursor

  constructor(root: unknown, label: string) {
    this.entry = new Cursor(root, { label, files: this })
    this.roots.set(resolve(label), this.entry)
  }

  /** `place` holds the reference. */
  targetOf(place: Cursor): Cursor {
    const ref = place.text()
    const resource = resourceOf(place.parent as Cursor)
    const known = this.targets.get(resource.value) ?? new Map<string, Cursor>()
    const target = known.get(ref) ?? this.find(ref, resource, place) ?? place.fail(`"${ref}" points at nothing`)
    this.targets.set(resource.value, known.set(ref, target))
    // The converter of Swagger 2 leaves these for the parts that it could not read.
    if (target.value instanceof InputError) throw target.value
    return target
  }

  private find(ref: string, resource: Cursor, place: Cursor): Cursor | undefined {
    const [address = '', fragment = ''] = ref.split('#')
    if (address) return this.follow(this.resourceAt(address, resource, place), decoded(fragment))
    // Generators give a component an `$id`, and still refer to the others from the top of the file.
    return this.follow(resource, decoded(fragment)) ?? this.follow(place.top, decoded(fragment))
  }

  private follow(from: Cursor, fragment: string): Cursor | undefined {
    if (/^(\/|$)/.test(fragment)) return [pointed(from, fragment)].find(({ exists }) => exists)
    const named = (keyword: Mark, name: string) =>
      this.marked(from.top).filter((schema) => schema.at(keyword).value === name)
    return [...named('$anchor', fragment), ...named('$dynamicAnchor', fragment), ...named('$id', `#${fragment}`)].find(
      ({ pointer }) => `${pointer}/`.startsWith(`${from.pointer}/`),
    )
  }

  private resourceAt(address: string, resource: Cursor, place: Cursor): Cursor {
    const uri = URL.parse(address, baseOf(resource).href)
    const isMeant = (other: Cursor) => baseOf(other).href === uri?.href
    const own = this.marked(place.top).filter(ownUri)
    const identified = own.find(isMeant) ?? own.find((schema) => ownUri(schema) === decoded(address))
    if (identified) return identified
    const beside = isAbsolute(address) ? undefined : resolve(dirname(place.file), decoded(address))
    if (beside && (this.roots.has(beside) || isFile(beside))) return this.open(beside, place)
    const found =
      [...this.roots.values()].flatMap((root) => [root, ...this.marked(root)]).find(isMeant) ??
      (uri && this.fileWithUri(uri, place, isMeant))
    if (found) return found
    return beside
      ? this.open(beside, place)
      : place.fail(`"${place.text()}" is not a local file. Download it, and refer to the copy.`)
  }

  /** A file is taken for a URI if it lies as the URIs suggest, or if it is near and claims that URI. */
  private fileWithUri(uri: URL, place: Cursor, isMeant: (other: Cursor) => boolean): Cursor | undefined {
    const base = baseOf(place.top)
    const folder = dirname(place.file)
    const isOnSameHost = !!uri.host && uri.host === base.host
    const path = isOnSameHost && resolve(folder, decoded(posix.relative(new URL('.', base).pathname, uri.pathname)))
    const likely = path ? ['', '.yaml', '.yml', '.json'].map((extension) => path + extension).find(isFile) : undefined
    if (likely) return this.open(likely, place)
    const name = uri.pathname.split(/[/:]/).at(-1) as string
    for (const file of new Set([folder, ...(path ? [dirname(path)] : [])].flatMap(documentsIn))) {
      try {
        const text = decodeFile(readBytes(file), file)
        if (!/\$(self|id)\b/.test(text) || !text.includes(name)) continue
        const root = this.open(file, place)
        const found = [root, ...this.marked(root)].find(isMeant)
        if (found) return found
      } catch (error) {
        // A neighbour that cannot be read is not the one.
        if (!(error instanceof InputError)) throw error
      }
    }
  }

  private open(path: string, place: Cursor): Cursor {
    let root = this.roots.get(path)
    if (!root) {
      if (this.roots.size >= MOST_FILES) place.fail(`the document is split over more than ${MOST_FILES} files`)
      const label = join(dirname(place.file), relative(dirname(place.file), path))
      root = new Cursor(parseFile(readBytes(path, `${place.place}: ${label}`), label), { label, files: this })
      this.roots.set(path, root)
    }
    return root
  }

  /** The schemas in a file that have an `$id` or an anchor, outermost first. */
  private marked(root: Cursor): Cursor[] {
    let marked = this.marks.get(root)
    if (!marked) {
      const all = [root]
      for (const cursor of all)
        for (const [key, member] of Object.entries(cursor.value ?? {}))
          if (typeof member === 'object' && member) all.push(cursor.at(key))
      marked = all.filter((cursor) => MARKS.some((mark) => typeof cursor.at(mark).value === 'string'))
      this.marks.set(root, marked)
    }
    return marked
  }
}

/** The top of a parsed document. `label` is its file, from which references to other files start. */
export const topOf = (root: unknown, label: string): Cursor => new Files(root, label).entry

function documentsIn(folder: string): string[] {
  try {
    return readdirSync(folder).flatMap((name) => (/\.(ya?ml|json)$/i.test(name) ? resolve(folder, name) : []))
  } catch {
    return []
  }
}
