import type { Sent } from '@routelock/contracts'
import { expectTypeOf, test } from 'vitest'
import * as z from 'zod'
import type * as mini from 'zod/mini'

interface Folder {
  name: string
  folders: Folder[]
}

const Folder: z.ZodType<Folder> = z.lazy(() => z.object({ name: z.string(), folders: z.array(Folder) }))

test('a schema that is annotated with its output takes that from a sender, at any depth', () => {
  expectTypeOf<Sent<typeof Folder>>().toEqualTypeOf<Folder>()
  expectTypeOf<Sent<mini.ZodMiniType<Folder>>>().toEqualTypeOf<Folder>()
  const Drive = z.object({ roots: z.array(Folder.nullable()), trash: Folder.optional() })
  expectTypeOf<Sent<typeof Drive>['roots']>().toEqualTypeOf<(Folder | null)[]>()
  expectTypeOf<Sent<typeof Drive>['trash']>().toEqualTypeOf<Folder | undefined>()
})

test('one that is annotated with its input too takes the input', () => {
  expectTypeOf<Sent<z.ZodType<Date, string>>>().toEqualTypeOf<string>()
})

test('one that really takes anything still does', () => {
  const Loose = z.object({ a: z.coerce.number(), b: z.preprocess((value) => value, z.string()), folder: Folder })
  expectTypeOf<Sent<typeof Loose>['a' | 'b']>().toBeUnknown()
  expectTypeOf<Sent<z.ZodType>>().toBeUnknown()
})
