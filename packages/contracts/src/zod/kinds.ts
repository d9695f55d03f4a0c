// The kinds of schema that Routelock tells apart, and what the definition of each is sure to have.
import { type Def, defOf, type Node, typeOf } from './node.ts'

interface RequiredFields {
  object: 'shape'
  array: 'element'
  tuple: 'items'
  record: 'keyType' | 'valueType'
  map: 'keyType' | 'valueType'
  set: 'valueType'
  union: 'options'
  taggedUnion: 'options' | 'discriminator'
  intersection: 'left' | 'right'
  pipe: 'in' | 'out'
  codec: 'in' | 'out' | 'transform' | 'reverseTransform'
}

type Scalar = 'string' | 'number' | 'boolean' | 'bigint' | 'date' | 'template_literal' | 'literal' | 'enum'
type Wrapper = 'optional' | 'exactOptional' | 'nullable' | 'nonoptional' | 'default' | 'prefault' | 'catch' | 'readonly'
type Empty = 'null' | 'undefined' | 'void' | 'never'
type Untyped = 'any' | 'unknown' | 'custom' | 'transform'
type InMemory = 'symbol' | 'nan' | 'function' | 'promise' | 'success'

/** zod's types, and three that it files under others: `taggedUnion`, `codec` and `exactOptional`. */
export type SchemaKindName = keyof RequiredFields | Scalar | Wrapper | Empty | Untyped | InMemory | 'lazy' | 'file'

/** A schema of a known kind. `defOf` gives the fields of that kind without `undefined`. */
export type NodeOf<Kind> = Kind extends keyof RequiredFields
  ? Node & { _zod: { def: { [Field in RequiredFields[Kind]]: NonNullable<Def[Field]> } } }
  : Node

export function kindOf(node: Node): SchemaKindName {
  const { discriminator, reverseTransform } = defOf(node)
  if (discriminator !== undefined) return 'taggedUnion'
  if (reverseTransform) return 'codec'
  return node._zod.traits.has('$ZodExactOptional') ? 'exactOptional' : (typeOf(node) as SchemaKindName)
}

export const isKind = <Kind extends keyof RequiredFields>(node: Node, kind: Kind): node is NodeOf<Kind> =>
  kindOf(node) === kind
