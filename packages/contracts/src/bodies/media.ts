import { cannotWrite, validationError } from '../issue.ts'
import { andThen, type MaybePromise } from '../maybe-promise.ts'
import type { HeaderValues } from '../wire/http/headers.ts'
import { essenceOf, matchesType } from '../wire/http/media-type.ts'
import type { Received, Schema, Sent } from '../zod/schema.ts'
import type { BodyKind, OpenedBody } from './body-kind.ts'
import { wrongType } from './expect-type.ts'
import { bodyKindOf } from './json.ts'

type ValueOf<Member, Side extends 'sent' | 'received'> =
  Member extends BodyKind<infer ForSender, infer ForReceiver>
    ? { sent: ForSender; received: ForReceiver }[Side]
    : { sent: Sent<Member>; received: Received<Member> }[Side]

type Tagged<Members, Side extends 'sent' | 'received'> = {
  [Key in keyof Members]: { type: Key; data: ValueOf<Members[Key], Side> }
}[keyof Members]

/** A body with several media types. */
export interface MediaKind<Members> extends BodyKind<Tagged<Members, 'sent'>, Tagged<Members, 'received'>> {
  /** These exist only for the compiler. */
  readonly '~keys'?: keyof Members
  readonly '~opened'?: {
    received: { [Key in keyof Members]: { type: Key; data: OpenedBody<Members[Key]> } }[keyof Members]
  }
}

type MediaMembers = Record<string, BodyKind>

/** A member of the very type comes first, then one whose type covers it. */
function keyFor(members: MediaMembers, contentType: string | null | undefined): string | undefined {
  const rankOf = ({ contentType: declared }: BodyKind) => {
    if (essenceOf(declared) === essenceOf(contentType)) return 0
    return matchesType(declared, contentType) ? declared.split('*').length : Infinity
  }
  const [best] = Object.entries(members).sort(([, a], [, b]) => rankOf(a) - rankOf(b) || 0)
  return best && rankOf(best[1]) < Infinity ? best[0] : undefined
}

/** The member that a sender's value names. It throws a validation error if there is none. */
function memberKeyOf(members: MediaMembers, value: unknown): string {
  const { type } = Object(value)
  if (typeof type === 'string' && Object.hasOwn(members, type)) return type
  const types = Object.keys(members).join(', ')
  throw validationError('body', 'invalid_value', `Expected { type, data }, where type is one of: ${types}`, ['type'])
}

/** The receiver knows a member only by its content type. */
function expectOwnType(members: MediaMembers, key: string, contentType: string | undefined): void {
  if (!contentType || keyFor(members, contentType) !== key)
    throw cannotWrite('body', 'This value has no content type that tells it from the other members of media()', [
      'data',
    ])
}

/** Writes the member that a sender's value names, and holds the outcome to that member's type. */
export function writeMember<Written extends { headers: HeaderValues } | undefined>(
  members: MediaMembers,
  value: unknown,
  write: (key: string, data: unknown) => MaybePromise<Written>,
): MaybePromise<Written> {
  const key = memberKeyOf(members, value)
  return andThen(write(key, Object(value).data), (written) => {
    expectOwnType(members, key, written?.headers['content-type'] as string | undefined)
    return written
  })
}

/** Each later type has a lower weight, so that this order decides, and not that of a newer server. */
function acceptHeader(kinds: BodyKind[]): string {
  const weighted = kinds.map(({ contentType }, index) => `${essenceOf(contentType)};q=${(100 - index) / 100}`)
  return weighted.join(', ').replace(';q=1', '')
}

function tagging(type: string, member: BodyKind): BodyKind {
  return {
    ...member,
    async read(response, content, reading) {
      const data = await member.read(response, content, reading)
      if (!member.streamed) reading.close()
      return { type, data }
    },
  }
}

function check(members: MediaMembers, field: string): void {
  const types = Object.values(members).map(({ contentType }) => essenceOf(contentType))
  if (!types.length) throw new Error(`${field} has a media() with no members`)
  const twice = types.find((type, index) => types.indexOf(type) < index)
  if (twice) throw new Error(`${field} has two members of the type ${twice}`)
  if (Object.values(members).some(({ kind }) => kind === 'media'))
    throw new Error(`${field} has a media() inside another`)
  if (Object.values(members).some(({ optional }) => optional))
    throw new Error(`${field} has an optionalBody() inside media(). Put it around the media().`)
  for (const member of Object.values(members)) member.check?.(field)
}

/**
 * A body that has one of several types. Its value is `{ type, data }`, where `type` is the member's key.
 * @example 200: media({ json: Report, csv: text({ contentType: 'text/csv' }) })
 */
export function media<Members extends Record<string, Schema | BodyKind>>(members: Members): MediaKind<Members>
/* @__NO_SIDE_EFFECTS__ */
export function media(declared: Record<string, Schema | BodyKind>): BodyKind {
  const members = Object.fromEntries(Object.entries(declared).map(([key, member]) => [key, bodyKindOf(member ?? {})]))
  const kinds = Object.values(members)
  const contentType = kinds.map((member) => member.contentType).join(' or ')
  return {
    kind: 'media',
    contentType,
    place: 'json',
    members,
    remake: media,
    streamed: kinds.some(({ streamed }) => streamed),
    check: (field) => check(members, field),
    keyFor: (type) => keyFor(members, type),
    readerFor(type) {
      const key = keyFor(members, type)
      return key === undefined ? undefined : tagging(key, members[key] as BodyKind)
    },
    ask(options, wanted) {
      if (wanted !== undefined && !Object.hasOwn(members, `${wanted}`))
        throw validationError('headers', 'invalid_value', `Expected one of: ${Object.keys(members).join(', ')}`, [
          'accept',
        ])
      const asked = wanted === undefined ? kinds : [members[`${wanted}`] as BodyKind]
      return Object.assign({}, ...asked.map((member) => member.ask?.(options)), { accept: acceptHeader(asked) })
    },
    write: (value, toWire, request) =>
      writeMember(members, value, (key, data) => members[key]?.write(data, toWire, request)),
    // A response that a member can read goes to that one.
    read() {
      throw wrongType(contentType)
    },
  }
}
