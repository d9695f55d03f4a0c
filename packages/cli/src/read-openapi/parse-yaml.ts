// js-yaml is several times as fast as `yaml`, and needs a fraction of the memory. But it refuses what other tools take and people
// write: a closing bracket in line with its key, control characters, and tags such as `!Sub`. So `yaml` reads what it cannot.
import type { ScalarTagDefinition, Schema, YAMLException } from 'js-yaml'
import { InputError, messageOf } from '../io/input-error.ts'
import { jsYaml, yaml } from '../io/on-demand.ts'
import { fitsInMemory, MOST_DEPTH, tooDeep, tooLarge } from './limits.ts'
import { keyTwice } from './parse-json.ts'
import { put } from './spellings.ts'

const BYTES_EACH = { strict: 170, lenient: 1000 }
const MOST_FROM_ALIASES = 1_000_000

/** A bare scalar that YAML reads as a number, a flag or null. */
class Retyped {
  readonly value: unknown
  readonly spelling: string

  constructor(value: unknown, spelling: string) {
    this.value = value
    this.spelling = spelling
  }
}

let schema: Schema | undefined

function keepingSpellings(): Schema {
  const { CORE_SCHEMA, NOT_RESOLVED, mapTag, mergeTag } = jsYaml()
  const scalars = CORE_SCHEMA.implicitScalarTags.map(
    (tag): ScalarTagDefinition => ({
      ...tag,
      resolve(source, isExplicit, name) {
        const value = tag.resolve(source, isExplicit, name)
        return value === NOT_RESOLVED || isExplicit ? value : new Retyped(value, source)
      },
    }),
  )
  const asKey = (key: unknown) => (key instanceof Retyped ? key.spelling : key)
  return CORE_SCHEMA.withTags(scalars, mergeTag, {
    ...mapTag,
    addPair: (map, key, value) => mapTag.addPair(map, asKey(key), value),
    has: (map, key) => mapTag.has(map, asKey(key)),
  })
}

function readStrictly(text: string): unknown[] {
  schema ??= keepingSpellings()
  return jsYaml().loadAll(text, { schema, maxDepth: MOST_DEPTH, maxTotalMergeKeys: MOST_FROM_ALIASES })
}

/** `1.1` and `1.10` are two keys, and `200` and `'200'` are one. */
const isSameKey = (a: unknown, b: unknown) =>
  Object(a).source !== undefined && Object(a).source === Object(b).source && Object(a).source !== '<<'

function readLeniently(text: string, label: string): unknown[] {
  return yaml()
    .parseAllDocuments(text, { merge: true, logLevel: 'error', uniqueKeys: isSameKey })
    .map((document) => {
      const [error] = document.errors
      const { line, col } = error?.linePos?.[0] ?? { line: 1, col: 1 }
      yaml().visit(document, {
        Scalar(role, node) {
          const { value, source = '', tag, range } = node
          if (error?.code === 'DUPLICATE_KEY' && range?.[0] === error.pos[0])
            throw keyTwice(`${label}:${line}:${col}`, source)
          if (typeof value === 'string' || typeof value === 'symbol') return
          // JSON has no dates or bytes.
          if (role === 'key' || (typeof value === 'object' && value)) node.value = source
          else if (!tag) node.value = new Retyped(value, source)
        },
      })
      if (error)
        throw new InputError(`${label}:${line}:${col}: not valid YAML: ${error.message.replace(/ at line \d+.*/s, '')}`)
      try {
        return document.toJS({ maxAliasCount: 10_000 })
      } catch (failure) {
        throw new InputError(`${label}: not valid YAML: ${messageOf(failure)}`)
      }
    })
}

function readDocuments(text: string, label: string): unknown[] {
  if (!fitsInMemory(text, BYTES_EACH.strict)) throw tooLarge(label)
  const isLenientPossible = () => fitsInMemory(text, BYTES_EACH.lenient)
  // In this version `yes` is true and `010` is 8.
  if (/^%YAML 1\.1/m.test(text) && isLenientPossible()) return readLeniently(text, label)
  try {
    return readStrictly(text)
  } catch (error) {
    if (isLenientPossible()) return readLeniently(text, label)
    const { mark, reason = messageOf(error) } = error as YAMLException
    throw new InputError(`${label}${mark ? `:${mark.line + 1}:${mark.column + 1}` : ''}: not valid YAML: ${reason}`)
  }
}

/** Plain data, in which each alias is a copy. So a document means the same with aliases as without. */
function asTree(document: unknown, label: string, mostValues: number): unknown {
  const path: string[] = []
  let count = 0
  function copy(value: unknown): unknown {
    if (++count > mostValues) throw new InputError(`${label}: its aliases stand for more than a million values`)
    if (typeof value !== 'object' || !value) return value
    if (value instanceof Retyped) return value.value
    if (path.length >= MOST_DEPTH) throw tooDeep(label, path)
    const tree = Array.isArray(value) ? [] : {}
    for (const key in value) {
      const member: unknown = value[key as never]
      path.push(key)
      put(tree, key, copy(member), member instanceof Retyped ? member.spelling : undefined)
      path.pop()
    }
    return tree
  }
  return copy(document)
}

export function parseYaml(text: string, label: string): unknown {
  const isEmpty = (document: unknown) => document === null || (document instanceof Retyped && !document.spelling)
  const documents = readDocuments(text.replace(/\r(?!\n)/g, '\n'), label).filter((document) => !isEmpty(document))
  if (documents.length > 1)
    throw new InputError(
      `${label}: the file holds ${documents.length} YAML documents, divided by "---". Keep one in each file.`,
    )
  return asTree(documents[0] ?? null, label, text.length / 2 + MOST_FROM_ALIASES)
}
