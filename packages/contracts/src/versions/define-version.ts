import type { ZodType } from 'zod'
import { optional } from 'zod/mini'
import { checkDeprecation, isDeprecationDate } from '../route/deprecation.ts'
import { dropping } from '../zod/copies.ts'
import { isSchema, type Node, nodeOf } from '../zod/node.ts'
import { isVersionDate } from './dates.ts'
import { historyOf } from './history.ts'
import { type Mark, withMark } from './marks.ts'
import type { Version, VersionOptions } from './version.ts'

function expectSchema(given: unknown, what: string): Node {
  if (!isSchema(given)) throw new TypeError(`${what} must be a zod 4 schema`)
  return nodeOf(given)
}

function checkOptions(date: string, { olderSunset, link }: VersionOptions): void {
  if (!isVersionDate(date))
    throw new TypeError(`defineVersion() takes a day such as '2027-03-01', not ${JSON.stringify(date)}`)
  if (olderSunset !== undefined && !(isDeprecationDate(olderSunset) && olderSunset >= date))
    throw new TypeError(`olderSunset of version ${date} must be a date that is not before it`)
  try {
    checkDeprecation({ since: date, ...(link !== undefined && { link }) })
  } catch {
    throw new TypeError(`link of version ${date} must be a URL`)
  }
}

/**
 * A date on which the API changes. Its marks say what changed, and the server translates for callers from before.
 * Export it with the routes.
 * @example
 * export const march = defineVersion('2027-03-01')
 * export const Invoice = z.object({ description: march.renamed('memo', z.string()) })
 */
export function defineVersion(date: string, options: VersionOptions = {}): Version {
  checkOptions(date, options)

  function mark(kind: Mark['kind'], given: unknown, details: object, base?: Node): never {
    const schema = expectSchema(given, `The schema of ${kind}()`)
    // The result is of the class of the schema, or for `removed` of its flavour of zod.
    return withMark(base ?? schema, { ...details, kind, version, schema } as Mark) as never
  }

  const version: Version = {
    ...options,
    date,
    // A route that meets a mark finds here all that it needs, so a bundle with no version does without.
    ...{ '~historyOf': historyOf },
    renamed(oldName, schema) {
      if (typeof oldName !== 'string') throw new TypeError('renamed() takes the old name first, and then the schema')
      return mark('renamed', schema, { oldName })
    },
    changed: (schema, change) =>
      mark('changed', schema, { ...change, was: expectSchema(change?.was, 'The was of changed()') }),
    required: (schema, details) => mark('required', schema, { ...details }),
    removed(given, details) {
      const was = expectSchema(given, 'The schema of removed()')
      const model = (given as unknown as Partial<ZodType>).optional?.() ?? optional(given as never)
      return mark('removed', was, { ...details, was }, dropping(nodeOf(model)))
    },
  }
  return version
}
