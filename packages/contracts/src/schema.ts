/**
 * A schema from `zod` or `zod/mini`. The shape is kept this small on purpose: comparing a schema
 * with zod's own base type makes the compiler work out its input and output for every route.
 */
export interface Schema {
  readonly _zod: { readonly def: { readonly type: string } }
}

/** What the receiver of a schema gets. */
export type Received<S> = S extends { _zod: { output: infer Output } } ? Output : undefined

/**
 * What the sender of a schema passes: its input, except that a codec takes its decoded value.
 * Most schemas have one type on both sides, so the walk is rarely needed.
 */
export type Sent<S> = S extends { _zod: { input: infer Input; output: infer Output; def: infer Def } }
  ? (<T>() => T extends Input ? 1 : 2) extends <T>() => T extends Output ? 1 : 2
    ? Input
    : SentByDef<Def, Input>
  : undefined

type SentByDef<Def, Input> = Def extends { shape: infer Shape }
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

type SentObject<Shape> = {
  -readonly [Key in keyof Shape as Shape[Key] extends MayBeLeftOut ? never : Key]: Sent<Shape[Key]>
} & {
  -readonly [Key in keyof Shape as Shape[Key] extends MayBeLeftOut ? Key : never]?: Sent<Shape[Key]>
}

type SentItems<Items> = Items extends readonly [infer First, ...infer Others]
  ? Items[number] extends MayBeLeftOut
    ? [Sent<First>?, ...SentItems<Others>]
    : [Sent<First>, ...SentItems<Others>]
  : []
