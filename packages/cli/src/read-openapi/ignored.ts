// What a document says and the reader makes no use of. Each is reported, so that nothing is passed over in silence.
import { warn } from '../io/warn.ts'
import { connectedComponents } from './components.ts'
import { type Cursor, isRecord } from './cursor.ts'
import { childrenOf, type Linked, SHAPES } from './linked.ts'

const setOf = (names: string) => new Set(names.trim().split(/\s+/))

const RULES =
  setOf(`${[...SHAPES.keys()].join(' ')} type enum const required dependencies dependentRequired additionalItems
  minimum maximum exclusiveMinimum exclusiveMaximum multipleOf minLength maxLength pattern format minItems maxItems uniqueItems
  minContains maxContains minProperties maxProperties $dynamicRef $recursiveRef`)
const ANNOTATIONS =
  setOf(`title description default example examples deprecated readOnly writeOnly nullable discriminator xml
  externalDocs contentEncoding contentMediaType contentSchema $comment $schema $id $anchor $dynamicAnchor $recursiveAnchor
  $vocabulary $defs definitions`)

const PARAMETER =
  'name in description required deprecated allowEmptyValue allowReserved style explode schema content example examples'

type Kind =
  | 'the document'
  | 'an operation'
  | 'a parameter'
  | 'a request body'
  | 'a response'
  | 'a media type'
  | 'an encoding'
  | 'a discriminator'

/** The fields that are read, or that have no bearing on what is sent. */
export const FIELDS: Record<Kind, ReadonlySet<string>> = {
  'the document': setOf(
    'openapi $self info jsonSchemaDialect servers paths webhooks components security tags externalDocs',
  ),
  'an operation':
    setOf(`tags summary description externalDocs operationId parameters requestBody responses callbacks deprecated
    security servers`),
  'a parameter': setOf(PARAMETER),
  'a request body': setOf('description content required'),
  'a response': setOf('summary description headers content links'),
  'a media type': setOf('description schema itemSchema example examples encoding'),
  'an encoding': setOf('contentType style explode allowReserved'),
  'a discriminator': setOf('propertyName mapping defaultMapping'),
}

/** The converter leaves these in some places, where they change nothing. */
const isLeftBySwagger = (key: string, holder: Cursor) =>
  key === 'schemes' || (key === 'collectionFormat' && holder.at(key).value === 'csv')

const KNOWN_DIALECT = /^https?:\/\/(json-schema\.org|spec\.openapis\.org)\//

/** The first place of each thing that is ignored, by its description. */
type Notes = ReadonlyMap<string, string>

const NONE: Notes = new Map()

export class Ignored {
  readonly all: Map<string, string> = new Map()
  private current = new Map<string, string>()
  private readonly own = new Map<Linked, Notes>()
  private readonly reached = new Map<Linked, Notes>()

  /** What is in a `schema` counts for each operation that reaches that. */
  note(words: string, cursor: Cursor, schema?: Linked): void {
    const place = cursor.file === cursor.entry.file ? `#${cursor.pointer}` : cursor.place
    if (!this.all.has(words)) this.all.set(words, cursor.place)
    if (schema) this.own.set(schema, new Map([...(this.own.get(schema) ?? NONE), [words, place]]))
    else if (!this.current.has(words)) this.current.set(words, place)
  }

  checkFields(kind: Kind, cursor: Cursor, schema?: Linked): void {
    if (isRecord(cursor.value))
      for (const key in cursor.value)
        if (!FIELDS[kind].has(key) && !key.startsWith('x-') && !isLeftBySwagger(key, cursor))
          this.note(`"${key}" in ${kind} is not read`, cursor, schema)
  }

  checkDialect(dialect: Cursor, schema?: Linked): void {
    if (dialect.exists && !KNOWN_DIALECT.test(`${dialect.value}`))
      this.note(`the dialect ${dialect.value} is read as JSON Schema 2020-12`, dialect, schema)
  }

  /** `isAlone` says that the rules beside its `$ref` do not count. */
  checkKeywords(schema: Linked, cursor: Cursor, isAlone: boolean): void {
    for (const key in cursor.value as object) {
      if (key === '$schema') this.checkDialect(cursor.at(key), schema)
      else if (key === 'discriminator') this.checkFields('a discriminator', cursor.at(key), schema)
      else if (RULES.has(key)) {
        // Generators repeat the target's type and format there.
        if (isAlone && !/^(\$ref|type|format)$/.test(key))
          this.note(`"${key}" beside a $ref is ignored in this version of OpenAPI`, cursor, schema)
      } else if (!ANNOTATIONS.has(key) && !key.startsWith('x-'))
        this.note(`the keyword "${key}" is not understood`, cursor, schema)
    }
  }

  /** YAML 1.1, which some tools write, has other numbers and flags: `1_000`, `010` for 8, and `yes`. */
  checkEnum(schema: Linked, list: Cursor): void {
    const types = [schema.type ?? 'string'].flat()
    if (types.includes('string') || !Array.isArray(list.value)) return
    for (const member of list.items()) {
      const { value, spelling = '' } = member
      if (typeof value === 'string' && types.every((type) => /integer|number|boolean|null/.test(type)))
        this.note(`${JSON.stringify(value)} in an enum is text, and so not of its type`, member, schema)
      else if (/^[-+]?0\d+$/.test(spelling) && Math.abs(Number(spelling)) > 7 && value === Number(spelling))
        this.note(`${spelling} in an enum is read as ${value}, and not as octal`, member, schema)
    }
  }

  /** Counts all that is in or under a schema for the current operation. */
  reach(root: Linked): void {
    if (!this.own.size) return
    for (const members of connectedComponents([root], (schema) => this.reached.has(schema))) {
      const all = members.flatMap((member) => [
        this.own.get(member),
        ...childrenOf(member).map((child) => this.reached.get(child)),
      ])
      const notes = new Map(all.reverse().flatMap((own) => [...(own ?? NONE)]))
      for (const member of members) this.reached.set(member, notes.size ? notes : NONE)
    }
    this.current = new Map([...(this.reached.get(root) ?? NONE), ...this.current])
  }

  /** What has been noted since the last call. */
  take(): string[] {
    const notes = [...this.current].map(([words, place]) => `${place}: ${words}`)
    this.current.clear()
    return notes
  }
}

const MOST_WARNINGS = 20

/** Names each once, at its first place in the last document that has it. */
export function warnOfIgnored(...documents: Notes[]): void {
  const all = [...new Map(documents.flatMap((notes) => [...notes]))]
  for (const [words, place] of all.slice(0, MOST_WARNINGS)) warn(`${place}: ${words}`)
  if (all.length > MOST_WARNINGS) warn(`${all.length - MOST_WARNINGS} more keywords and fields are not read`)
}
