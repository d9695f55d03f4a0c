// What the client of an extensible route gets and may send back, as types. `wire/extensible/open.ts` does it to the values.
import type { Around, InputOf, Schema } from './schema.ts'

/** A value that the receiver's version of an enum lacks. */
export interface UnknownValue<Value = string> {
  unknown: Value
}

/** A member that the receiver's version of a union lacks. Its tag is an `UnknownValue`, and `unknown` is all that was sent. */
export type UnknownMember<Key extends string, Tag = string> = { [Name in Key]: UnknownValue<Tag> } & {
  unknown: Record<string, unknown>
}

export type Widened<Value> = Value extends string ? string : Value extends number ? number : never

type Listed<Value> = Value extends string | number
  ? // biome-ignore lint/complexity/noBannedTypes: only a type with endless values, such as `string`, makes an index signature
    {} extends Record<Value, 0>
    ? never
    : Value
  : never

type IsSeveral<Value, All = Value> = Value extends unknown ? ([All] extends [Value] ? never : true) : never

type UnknownLike<Value> = [Widened<Value>] extends [never] ? never : UnknownValue<Widened<Value>>
type MemberLike<Key, Tag> = [Widened<Tag>] extends [never] ? never : UnknownMember<Key & string, Widened<Tag>>
type UnknownIfSeveral<Value> = true extends IsSeveral<Listed<Value>> ? UnknownLike<Listed<Value>> : never

/** What a client of an extensible route gets for a schema. `Tag` is the key by which a union has picked it. */
export type Opened<S, Tag = never> = S extends Schema
  ? S extends ClosedLeaf
    ? S['_zod']['output' & keyof S['_zod']]
    : OpenedByDef<S['_zod']['def'], S['_zod']['output' & keyof S['_zod']], Tag>
  : undefined

type Closed = 'string' | 'number' | 'boolean' | 'bigint' | 'date' | 'null' | 'any' | 'unknown' | 'file' | 'transform'

type ClosedLeaf = { _zod: { def: { type: Closed } } }

/** A flat object with no enum or literal in it. Asking for this form costs the compiler next to nothing. */
export type FlatObjectSchema = { _zod: { def: { shape: Record<string, Around<Around<ClosedLeaf>>> } } }

/** Each mapped type is over zod's own output, which keeps the modifiers of its keys and reads well in a hover. */
type OpenedByDef<Def, Output, Tag> = 'shape' extends keyof Def
  ? {
      [Key in keyof Output]: Key extends keyof Def['shape']
        ? Key extends Tag
          ? Output[Key]
          : Opened<Def['shape'][Key]>
        : OpenedValue<Output[Key]>
    }
  : 'entries' extends keyof Def
    ? Output | UnknownLike<Output>
    : 'element' extends keyof Def
      ? Opened<Def['element']>[]
      : 'innerType' extends keyof Def
        ? Wrapped<Def, Opened<Def['innerType'], Tag>, Output>
        : OpenedByRareDef<Def, Output, Tag>

type Wrapped<Def, Inner, Output> = Def extends { type: 'readonly' }
  ? Readonly<Inner>
  : Exclude<Inner, undefined> | Extract<Output, null | undefined>

/** A member's input has the tag even if a transform drops or renames it. An annotation may hide the input. */
export type TagOf<Option, Key, Output> = [Widened<FieldOf<InputOf<Option & Schema>, Key>>] extends [never]
  ? FieldOf<Output, Key>
  : FieldOf<InputOf<Option & Schema>, Key>

/** The values that a schema lists, as it declares them. Its output may have a brand, which hides that they are literals. */
type LiteralsOf<S> = S extends { _zod: { def: infer Def } }
  ? Def extends { values: readonly (infer Value)[] }
    ? Value
    : Def extends { innerType: infer Inner }
      ? LiteralsOf<Inner>
      : Def extends { options: readonly (infer Option)[] }
        ? LiteralsOf<Option>
        : never
  : never

/** Literals that were made from a `string[]` have the type `string`, which may stand for any number of them. */
type UnknownIfMany<Value> = UnknownIfSeveral<Value> | UnknownLike<Exclude<Value, Listed<Value>>>

/** A member such as `z.string()` takes the values that the literals beside it lack. */
type UnknownOfLiterals<Value, Option> = UnknownIfMany<
  Exclude<Value, Option extends { _zod: { def: { type: 'string' | 'number' }; output: infer Any } } ? Any : never>
>

type OpenedByRareDef<Def, Output, Tag> = Def extends { options: readonly (infer Option)[] }
  ? Def extends { discriminator: infer Key }
    ?
        | Opened<Option, Def['options'] extends readonly [unknown] ? Tag : Tag | Key>
        | ([Tag] extends [never] ? MemberLike<Key, TagOf<Option, Key, Output>> : never)
    : Opened<Option> | UnknownIfSeveral<Output> | UnknownOfLiterals<LiteralsOf<Option>, Option>
  : Def extends { type: 'literal' }
    ? Output | UnknownIfMany<LiteralsOf<{ _zod: { def: Def } }>>
    : Def extends { type: 'record'; valueType: infer Value }
      ? { [Key in keyof Output]: Opened<Value> }
      : Def extends { type: 'pipe'; out: infer Out }
        ? Opened<Out, Tag>
        : Def extends { getter: () => infer Inner }
          ? Opened<Inner, Tag>
          : Def extends { left: infer Left; right: infer Right }
            ? Opened<Left> & Opened<Right>
            : Def extends { type: 'custom' | 'template_literal' }
              ? Output
              : OpenedValue<Output>

type Whole =
  string | number | bigint | boolean | symbol | null | undefined | Date | Blob | UnknownValue<string | number>

/**
 * The same where an annotation hides the schema. Any literal may then be an enum of one, and any object with a literal
 * field a union of one. With `Unions` set to `false`, only enums are opened.
 */
export type OpenedValue<Value, Unions = true> = unknown extends Value
  ? Value
  :
      | OpenedMembers<Value, TagsOf<Objects<Value>>, Unions>
      | UnknownLike<Listed<Value>>
      | (Unions extends true ? UnknownMembersOf<Objects<Value>> : never)

type Objects<Value> = Exclude<Value, Whole | Iterable<unknown> | AsyncIterable<unknown>>

type OpenedMembers<Value, Tags, Unions> = Value extends Whole | ((...args: never) => unknown)
  ? Value
  : Value extends readonly unknown[]
    ? OpenedList<Value, Unions>
    : Value extends Map<infer Key, infer Item>
      ? Map<OpenedValue<Key, Unions>, OpenedValue<Item, Unions>>
      : Value extends Set<infer Item>
        ? Set<OpenedValue<Item, Unions>>
        : Value extends AsyncIterable<infer Item>
          ? Value extends { bytes: unknown }
            ? Value
            : AsyncIterable<OpenedValue<Item, Unions>>
          : [Value, keyof Value] extends [Iterable<infer Item>, typeof Symbol.iterator]
            ? Iterable<OpenedValue<Item, Unions>>
            : { [Key in keyof Value]: Key extends Tags ? Value[Key] : OpenedValue<Value[Key], Unions> }

/** An array type is worked out only when it is looked into, which a recursive one needs. A mapped type is not. */
type OpenedList<List extends readonly unknown[], Unions> = List[number][] extends List
  ? List extends unknown[]
    ? OpenedValue<List[number], Unions>[]
    : readonly OpenedValue<List[number], Unions>[]
  : { [Index in keyof List]: OpenedValue<List[Index], Unions> }

export type FieldOf<Union, Key> = Union extends unknown ? Union[Key & keyof Union] : never

/** The keys under which a member has a literal that another member lacks. */
type TagsOf<Member, All = Member> = Member extends unknown
  ? {
      [Key in keyof Member]-?: [Listed<FieldOf<All, Key>>] extends [Member[Key]] ? never : TagKey<Key, Member[Key]>
    }[keyof Member]
  : never

type TagKey<Key, Field> = [Listed<Field>] extends [never] ? never : Key

type SingleLiteralsOf<Member> = Member extends unknown
  ? {
      [Key in keyof Member]-?: true extends IsSeveral<Member[Key]> ? never : TagKey<Key, Member[Key]>
    }[keyof Member]
  : never

type UnknownMembersOf<Members> = [TagsOf<Members>] extends [never]
  ? UnknownMembers<Members, SingleLiteralsOf<Members>>
  : UnknownMembers<Members, TagsOf<Members>>

/** Where several keys may be the tag, an unknown member has one of them. */
type UnknownMembers<Members, Keys> = [Keys] extends [never]
  ? never
  : true extends IsSeveral<Keys>
    ? { [Key in Keys & string]?: UnknownLike<FieldOf<Members, Key>> } & { unknown: Record<string, unknown> }
    : MemberLike<Keys, FieldOf<Members, Keys>>
