import type { ZodType } from 'zod'
import type { ZodMiniType } from 'zod/mini'
import type { $ZodTypeDef, $ZodTypeInternals } from 'zod/v4/core'
import type { Received, RemovedDef, Schema, Sent } from '../zod/schema.ts'

export interface VersionOptions {
  /** Until when callers from before this version are served. They get the `Deprecation` and `Sunset` headers. */
  readonly olderSunset?: string | undefined
  /** A page that tells those callers what to change. */
  readonly link?: string | undefined
}

export interface RemovedInternals extends $ZodTypeInternals<undefined, undefined> {
  def: $ZodTypeDef & RemovedDef
  optin: 'optional'
  optout: 'optional'
}

/** A field that only older callers have. It is a schema of the same flavour of zod as `Was`. */
export type Removed<Was extends Schema> = 'optional' extends keyof Was
  ? ZodType<undefined, undefined, RemovedInternals>
  : ZodMiniType<undefined, undefined, RemovedInternals>

export interface VersionInfo extends VersionOptions {
  readonly date: string
}

/** A date on which an API changed. Its methods mark what changed, and each gives today's schema. */
export interface Version extends VersionInfo {
  /**
   * Marks a field that older callers know by another name.
   * @example description: march.renamed('memo', z.string())
   */
  renamed<S extends Schema>(oldName: string, schema: S): S

  /**
   * Marks a schema that is `was` for older callers. `upgrade` converts what they send, and `downgrade` what they get.
   * @example total: march.changed(z.string(), { was: z.int(), upgrade: toDecimal, downgrade: toCents })
   */
  changed<S extends Schema, Was extends Schema>(
    schema: S,
    change: {
      was: Was
      // Around the whole function, `NoInfer` also keeps a literal in its result from being widened.
      upgrade?: NoInfer<(older: Received<Was>) => Sent<S>>
      downgrade?: NoInfer<(current: Sent<S>) => Sent<Was>>
    },
  ): S

  /**
   * Marks a field that older callers do not have. When one sends its object, the handler gets `fallback`.
   * @example currency: march.required(z.enum(['EUR', 'USD']), { fallback: 'EUR' })
   */
  required<S extends Schema>(schema: S, options?: { fallback: NoInfer<Sent<S>> }): S

  /**
   * Marks a field that only older callers have. What they send is dropped. What they get is `fill`: a value, or a function
   * of the object as of this version.
   * @example paid: march.removed(z.boolean(), { fill: (invoice: { state: string }) => invoice.state === 'paid' })
   */
  removed<Was extends Schema>(
    was: Was,
    options?: { fill: NoInfer<((object: never) => Sent<Was>) | Sent<Was>> },
  ): Removed<Was>
}

/** Added to a route that has `until`, so that clients leave it out. Any route may have a `VersionInfo` there, which says nothing. */
export type Retired<Until> = [Extract<Until, Version>] extends [never] ? unknown : { readonly until: Version }
