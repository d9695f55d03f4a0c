// A schema or a check taken apart, so that `routelock compile` can write it down. `from-parts.ts` puts it together again.
import { globalRegistry } from 'zod/v4/core'
import { declaredAs, isDropping } from './copies.ts'
import { originalOf } from './inspect.ts'
import { type Check, classOf, defOf, type Node, unwrap } from './node.ts'

export interface Parts {
  /** zod's constructor, and its name. A check that is a bare function has neither. */
  Type: unknown
  typeName: string | undefined
  /** The definition, without the fields that are listed here by themselves. */
  fields: Record<string, unknown>
  /** The content of a `z.lazy`. */
  content: Node | undefined
  /** Whether its default is behind a getter, which may call a function. */
  hasFallback: boolean
  isExtensible: boolean
  isJsonText: boolean
  /** Whether it stands for a removed field, and drops any value. */
  drops: boolean
  /** Whether it is an older form of a `catch`, which converts today's value as it runs. */
  converts: boolean
  /** The function that checks, if its constructor does not supply that. */
  check: unknown
  /** The check that an idle one stands for. */
  idle: Check | undefined
  /** The class of a `z.instanceof`. */
  Class: unknown
  /** The `z.instanceof` that it refines. */
  refines: Node | undefined
}

/** `marks` and `around` lead to a schema's history. The others are supplied in another way. */
const NOT_WRITTEN = /^(marks|around|getter|_cachedInner|jsonRule|extensibleRule)$/
/** The keys of the metadata that a description shows. */
const SHOWN = ['title', 'description', 'deprecated', 'examples', 'format']

const isAnnotation = ({ _zod }: Check) => /^(meta|describe)$/.test(_zod.def.check)

const instanceCheckAbove = ({ _zod: { parent } }: Node): Node | undefined =>
  parent && (classOf(parent) ? parent : instanceCheckAbove(parent))

/** The field that zod's constructor fills in by itself, if this definition has just that. */
function usualFieldOf(node: Node): string | undefined {
  const def = defOf(node)
  const isSize = /^((min|max)_(length|size)|(length|size)_equals)$/.test(`${def.check}`)
  const key = isSize ? 'when' : def.type === 'string' && def.pattern && !def.fn ? 'pattern' : undefined
  if (!key) return
  const usual = defOf(new (node._zod.constr as new (def: object) => Node)({ ...def, checks: [], [key]: undefined }))
  return `${usual[key]}` === `${def[key]}` ? key : undefined
}

function fieldsOf(node: Node, hasFallback: boolean): Parts['fields'] {
  const def = defOf(node)
  const supplied = [usualFieldOf(node), hasFallback && 'defaultValue']
  const keys = Object.keys(def).filter((key) => !NOT_WRITTEN.test(key) && !supplied.includes(key))
  const fieldAt = (key: string) => (key === 'checks' ? def.checks?.filter((own) => !isAnnotation(own)) : def[key])
  return Object.fromEntries(keys.map((key) => [key, fieldAt(key)]).filter(([, value]) => value !== undefined))
}

export function partsOf(given: Node | Check): Parts {
  const node = given as Node
  const { def, constr, traits, bag } = node._zod
  const { check, idle } = (given as Check)._zod
  const [typeName] = traits ?? []
  const hasFallback = !!Object.getOwnPropertyDescriptor(def, 'defaultValue')?.get
  const Class = bag && classOf(node)
  return {
    Type: constr,
    typeName,
    fields: fieldsOf(node, hasFallback),
    content: def.type === 'lazy' ? unwrap(node) : undefined,
    hasFallback,
    isExtensible: !!def.extensibleRule,
    isJsonText: !!def.jsonRule,
    drops: isDropping(node),
    converts: def.type === 'catch' && !!def.around,
    check: Class || !typeName || typeName === '$ZodCheck' ? check : undefined,
    idle,
    Class,
    refines: def.type === 'custom' && !Class ? instanceCheckAbove(node) : undefined,
  }
}

export interface Labels {
  /** The `id` in its metadata. */
  id: unknown
  /** The name under which it is exported. */
  exported: string | undefined
  /** The named schema that `.describe()` or `.meta()` has copied it from. */
  original: Node | undefined
  /** What a description shows of its metadata, unless it has that from `original`. */
  metadata: Record<string, unknown>
}

const metadataOf = (node: Node): Record<string, unknown> => globalRegistry.get(node as never) ?? {}

/** What a schema is called and what is said of it. Today's form of a marked schema has the name of the marked one. */
export function labelsOf(node: Node, names: Map<unknown, string>): Labels {
  const written = (own: Node) => declaredAs(own) ?? own
  const isNamed = (own: Node) => metadataOf(written(own)).id !== undefined || names.has(written(own))
  let original = isNamed(node) ? undefined : originalOf(node)
  while (original && !isNamed(original)) original = declaredAs(original) && originalOf(original)
  const [own, inherited] = [metadataOf(node), original ? metadataOf(original) : {}]
  return {
    id: metadataOf(written(node)).id,
    exported: names.get(written(node)),
    original,
    metadata: Object.fromEntries(SHOWN.filter((key) => own[key] !== inherited[key]).map((key) => [key, own[key]])),
  }
}
