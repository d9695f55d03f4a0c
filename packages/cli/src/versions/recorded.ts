// What a snapshot says of versions, under `x-versions`.

export const VERSIONS = 'x-versions'

/** The date of a caller that sends none, as `OLDEST` in the contracts. Comparing two files does not load those. */
export const NO_DATE = ''

/** One mark, at one place in a route. */
export interface RecordedMark {
  version: string
  kind: 'renamed' | 'changed' | 'required' | 'removed' | 'since' | 'until'
  /** Such as `request body`. It is empty for `since` and `until`. */
  part: string
  /** The way from there, in the names from before the version, such as `.items[].memo`. */
  path: string
  newName?: string
  /** Set in a webhook, whose request the server sends as it does a response. */
  sender?: 'server'
  /** The fingerprint of the function or value that it has for this part. */
  code?: string
  /** The fingerprint of the schemas that this code has to fit. */
  schemas?: string
  /** The latest version that has since changed the schema which this code was written for. */
  changedAgain?: string
  /** The kinds of rule around it that see the whole value, such as `refinement union`. */
  inside?: string
  /** A JSON list of what tells its member from the others, if it is in a union. */
  member?: string
  /** A JSON list of the members of enums that its function for a reply gets. */
  inputs?: string
  /** For a `since` or a `required`: the latest version, up to its own, whose marks it keeps from every caller. */
  hides?: string
}

export const isInResponse = ({ part, sender }: Pick<RecordedMark, 'part' | 'sender'>): boolean =>
  !!sender || part.includes(' response ')

/** The end of a mark's path, from its last field on. It is the same wherever the mark's schema is used. */
export const lastStepOf = ({ path }: RecordedMark): string => path.slice(path.lastIndexOf('.') + 1)

/** The items of one recorded list that another lacks. */
export function itemsBeyond(list = '[]', other = '[]'): string[] {
  const known = new Set<string>(JSON.parse(other))
  return (JSON.parse(list) as string[]).filter((item) => !known.has(item))
}

/** How an object in the document differed before a version. */
export interface Edit {
  /** JSON pointers to the objects. */
  at: string[]
  /** Set if each object that equals that one differed in the same way. */
  everywhere?: true
  /** What it held, by a pointer from there. */
  had?: Record<string, unknown>
  lacked?: string[]
}

export interface RecordedVersion {
  date: string
  olderSunset?: string | undefined
  link?: string | undefined
}

export interface RecordedVersions {
  /** Oldest first. `before` leads from the document as of a version to the one before it. */
  versions: (RecordedVersion & { before?: Edit[] })[]
  /** The marks of one part of a route. An operation lists these keys in `x-routelock.marks`. */
  marks: Record<string, { part: string; marks: Omit<RecordedMark, 'part'>[] }>
}
