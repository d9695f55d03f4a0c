/**
 * A schema from `zod` or `zod/mini`. The shape is kept this small on purpose: comparing a schema
 * with zod's own base type makes the compiler work out its input and output for every route.
 */
export interface Schema {
  readonly _zod: { readonly def: { readonly type: string } }
}

// The types that every route uses look members up by index, which costs the compiler a fraction of `infer`.

/** What the receiver of a schema gets. */
export type Received<S> = S extends undefined
  ? undefined
  : S extends Schema
    ? S['_zod']['output' & keyof S['_zod']]
    : undefined

export type InputOf<S extends Schema> = S['_zod']['input' & keyof S['_zod']]

/**
 * What the sender of a schema passes: its input, except that a codec takes its decoded value. A schema
 * that is annotated with its output alone, as `z.ZodType<Folder>` is, takes that output.
 */
export type Sent<S> = S extends undefined
  ? undefined
  : S extends Simple
    ? S['_zod']['input']
    : S extends Schema
      ? true extends DiffersFromInput<S, 0>
        ? SentByDef<S['_zod']['def'], InputOf<S>, S>
        : InputOf<S>
      : undefined

/** Asking whether a schema has this form costs the compiler next to nothing, where searching it does not. */
interface Simple {
  _zod: {
    input: unknown
    def: { shape: Record<string, Around<Around<{ _zod: { def: { type: Leaf } } }>>> } | { type: 'joined' }
  }
}

export type Around<Inner> = Inner | { _zod: { def: { innerType: Inner } | { element: Inner } } }

/**
 * Looking for a codec is much cheaper than comparing input with output, and most schemas have none.
 * Past a few levels the answer is yes, which is never wrong, and ends the search in a recursive schema.
 */
type MayHoldCodec<Def, Depth> = 'shape' extends keyof Def
  ? DiffersFromInput<Def['shape'][keyof Def['shape']], Depth>
  : 'reverseTransform' extends keyof Def
    ? Def extends { reverseTransform: object }
      ? true
      : DiffersFromInput<MembersOf<Def>, Depth>
    : DiffersFromInput<MembersOf<Def>, Depth>

type DiffersFromInput<Member, Depth> = Member extends Schema
  ? Member['_zod']['def']['type'] extends Leaf
    ? false
    : AnyType extends Member['_zod']['def']['type']
      ? unknown extends InputOf<Member>
        ? true
        : false
      : Depth extends keyof Deeper
        ? MayHoldCodec<Member['_zod']['def'], Deeper[Depth]>
        : true
  : false

type Leaf =
  'string' | 'number' | 'boolean' | 'bigint' | 'date' | 'enum' | 'literal' | 'null' | 'any' | 'unknown' | 'file'
type Deeper = { 0: 1; 1: 2; 2: 3; 3: 4; 4: 5; 5: 6; 6: 7; 7: 8; 8: 9 }

/** A schema that may be of either type has an annotation, which hides its definition. */
type AnyType = 'lazy' | 'pipe'

type MembersOf<Def> = Def extends { options: readonly (infer Option)[] }
  ? Option
  : Def extends { items: readonly (infer Item)[]; rest: infer Rest }
    ? Item | Rest
    : Def extends { getter: () => infer Inner }
      ? Inner
      : Def[keyof Def & ('innerType' | 'element' | 'valueType' | 'left' | 'right' | 'in')]

type SentByDef<Def, Input, S extends Schema> = Def extends { shape: infer Shape }
  ? string extends keyof Input
    ? SentObject<Shape> & Record<string, unknown>
    : SentObject<Shape>
  : Def extends { innerType: infer Inner; type: infer Type }
    ? SentWrapper<Type, Sent<Inner>>
    : Def extends { element: infer Element }
      ? Sent<Element>[]
      : Def extends { type: 'pipe'; in: infer In; out: infer Out }
        ? Sent<Def extends { reverseTransform: object } ? Out : In>
        : Def extends { options: readonly (infer Option)[] }
          ? Sent<Option>
          : Def extends { items: infer Items; rest: infer Rest }
            ? [...SentItems<Items>, ...(Rest extends Schema ? Sent<Rest>[] : [])]
            : Def extends { type: 'record'; valueType: infer Value }
              ? { [Key in keyof Input]: Sent<Value> }
              : Def extends { left: infer Left; right: infer Right }
                ? Sent<Left> & Sent<Right>
                : Def extends { getter: () => infer Inner }
                  ? Sent<Inner>
                  : unknown extends Input
                    ? AnyType extends S['_zod']['def']['type']
                      ? Received<S>
                      : Input
                    : Input

type SentWrapper<Type, Inner> = Type extends 'optional' | 'default' | 'prefault'
  ? Inner | undefined
  : Type extends 'nullable'
    ? Inner | null
    : Type extends 'nonoptional'
      ? Exclude<Inner, undefined>
      : Type extends 'readonly'
        ? Readonly<Inner>
        : Inner

interface MayBeLeftOut {
  _zod: { optin: 'optional' | 'defaulted' }
}

/** A field that a version has removed. It passes for a codec, so that `Sent` looks inside its object and leaves it out. */
export interface RemovedDef {
  type: 'optional'
  reverseTransform: object
  '~removed': true
}

type UnlessRemoved<Key, Field> = Field extends Around<Around<{ _zod: { def: RemovedDef } }>> ? never : Key

type SentObject<Shape> = {
  -readonly [Key in keyof Shape as Shape[Key] extends MayBeLeftOut ? never : UnlessRemoved<Key, Shape[Key]>]: Sent<
    Shape[Key]
  >
} & {
  -readonly [Key in keyof Shape as Shape[Key] extends MayBeLeftOut ? UnlessRemoved<Key, Shape[Key]> : never]?: Sent<
    Shape[Key]
  >
}

type SentItems<Items> = Items extends readonly [infer First, ...infer Others]
  ? Items[number] extends MayBeLeftOut
    ? [Sent<First>?, ...SentItems<Others>]
    : [Sent<First>, ...SentItems<Others>]
  : []
