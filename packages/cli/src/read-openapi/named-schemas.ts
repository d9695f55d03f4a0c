// The schemas that a document names under `components`, in whichever files they stand.
import { unescapedName } from '@routelock/openapi/internal-json-schema'
import { type Cursor, ifReadable, isRecord } from './cursor.ts'
import { writtenParts } from './written-schema.ts'

const componentsOf = ({ entry }: Cursor) => entry.at('components').at('schemas')

const listedIn = (cursor: Cursor) => ifReadable(() => componentsOf(cursor).followedEntries()) ?? []

/** The last part of a reference, without the extension of its file. */
export const lastNameIn = (ref: string): string => ref.replace(/.*\//s, '').replace(/\.(ya?ml|json)$/, '')

/** What a member of a `discriminator` stands for, be it a name or a reference. */
export function mappedBy(member: Cursor, holder: Cursor): Cursor | undefined {
  const text = member.text()
  const named = (name: string) =>
    [ifReadable(() => componentsOf(holder).resolved().at(name)), holder.sibling(name)].find((own) => own?.exists)
  return named(text) ?? ifReadable(() => member.parent?.target(`${member.key}`)) ?? named(lastNameIn(text))
}

export class NamedSchemas {
  private elsewhere: Map<unknown, string> | undefined
  private heirs: Map<unknown, Cursor[]> | undefined

  /** A schema in another file has the name of the component that refers to it, if there is one. */
  nameOf(schema: Cursor): string | undefined {
    if (schema.file === schema.entry.file) return schema.schemaName && unescapedName(schema.schemaName)
    this.elsewhere ??= new Map(
      listedIn(schema)
        .filter(([, { value }]) => isRecord(value) && `${Object.keys(value)}` === '$ref')
        .map(([name, component]) => [ifReadable(() => component.target().value), name] as const)
        .reverse(),
    )
    return this.elsewhere.get(schema.value) ?? schema.schemaName
  }

  /** The components that extend a schema by `allOf`, at any distance. */
  heirsOf(parent: Cursor): Cursor[] {
    if (!this.heirs) {
      this.heirs = new Map()
      for (const [, component] of listedIn(parent)) {
        const parts = writtenParts([component], ['allOf'])
        // Those before the first `allOf` are the component under other names.
        const own = parts.findIndex((part) => part.at('allOf').exists)
        for (const base of own < 0 ? [] : parts.slice(own + 1))
          if (base.at('discriminator').exists)
            this.heirs.set(base.value, [...(this.heirs.get(base.value) ?? []), component])
      }
    }
    return this.heirs.get(parent.value) ?? []
  }
}
