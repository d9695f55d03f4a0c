// A webhook's body as a subscriber of one date knows it. The server downgrades it as a reply, and the subscriber upgrades it.

import type { BodyKind } from '../bodies/body-kind.ts'
import type { MaybePromise } from '../maybe-promise.ts'
import type { PreparedRoute } from '../route/prepared-route.ts'
import { isVersionDate, OLDEST } from '../versions/dates.ts'
import { checkMarks } from '../versions/mistakes.ts'
import { schemaAt } from '../versions/schema-at.ts'
import { Translation } from '../versions/translation.ts'
import { upgraderAt, upgradeWhole } from '../versions/upgrade.ts'
import { derive } from '../wire/derive.ts'
import { derivedPassingOn } from '../wire/extensible/passing-on.ts'
import { converter, derived, type ParseOptions, runDerived } from '../wire/parse.ts'
import { type Node, nodeOf } from '../zod/node.ts'
import type { Schema } from '../zod/schema.ts'
import { withTags } from './fit.ts'
import { namingWebhook } from './webhook-route.ts'

/** The first date of the form that a subscriber knows. One that has stored no version has the oldest. */
function dateOf({ history }: PreparedRoute, version: string | null | undefined): string {
  if (version != null && !isVersionDate(version))
    throw new TypeError(`version must be a day such as '2027-01-01', not ${JSON.stringify(version)}`)
  return history?.dates.findLast((own) => own <= (version ?? OLDEST)) ?? history?.dates[0] ?? OLDEST
}

/** The function validates, strips and downgrades a body. It throws a validation error. */
export function messageWriter(
  prepared: PreparedRoute,
  version: string | null | undefined,
): (body: unknown, options: ParseOptions) => ReturnType<BodyKind['write']> {
  const { route, history } = prepared
  const date = dateOf(prepared, version)
  const kind = (history?.at(date) ?? prepared).body as BodyKind
  return (body, options) => {
    const toWire = converter(route.extensible ? derivedPassingOn : derived, true, options)
    const tagged = withTags(nodeOf(prepared.body?.schema as Schema), body)
    return kind.write(tagged, history ? new Translation(date, route.extensible).replyWriter(toWire) : toWire)
  }
}

export interface MessageReader {
  /** The body's schema as it travels. */
  schema: Node
  /** Throws on a mark that cannot be upgraded from the subscriber's version. */
  check(): void
  /** Gives today's value for the JSON, or throws a validation error. */
  read(wire: unknown): MaybePromise<unknown>
}

function readerAt({ route, history, body }: PreparedRoute, date: string): MessageReader {
  const declared = nodeOf(body?.schema as Schema)
  // A sender needs no `upgrade` or `fallback`, so only a reader can miss one.
  const position = { field: 'body', place: 'json', isRequest: true, isWebhook: true, after: date } as const
  const advice = `. To read the older form as it is, pass atVersion(webhooks, '${date || '2000-01-01'}').`
  const check = () =>
    history && namingWebhook(Object(route).name, () => checkMarks({ schema: declared, ...position }), advice)
  const isOpen = !!route.extensible
  const mode = { place: 'json', direction: 'receiving', open: isOpen, lenient: isOpen } as const
  const reader = { node: derive(upgraderAt(declared, date), mode, upgradeWhole), async: true }
  return {
    schema: schemaAt(declared, date),
    check,
    read: (wire) => runDerived(reader, wire, 'body', { issueLimit: 100 }),
  }
}

const readers = new WeakMap<PreparedRoute, Map<string, MessageReader>>()

export function messageReader(prepared: PreparedRoute, version: string | null | undefined): MessageReader {
  const date = dateOf(prepared, version)
  const known = readers.get(prepared) ?? new Map<string, MessageReader>()
  const reader = known.get(date) ?? readerAt(prepared, date)
  readers.set(prepared, known.set(date, reader))
  return reader
}
