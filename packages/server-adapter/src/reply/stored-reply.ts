// A reply as it was sent, in a form that survives JSON, and the way back from that form.
import { answeringAt, OLDEST, type PreparedRoute, writeHeaders } from '@routelock/contracts/internal'
import { decodeText, matchesType, withoutNames } from '@routelock/contracts/internal-http'
import { Refusal } from '../request/refusal.ts'
import { isBodyStream, type Outgoing } from './outgoing.ts'

/** What was sent, as plain JSON. A middleware that returns it sends the same again. */
export interface StoredReply {
  readonly status: number
  headers: Record<string, string | string[]>
  /** The stripped JSON or the text, or else the bytes in base64. A stream's is not kept. */
  readonly body?: unknown
  readonly '~sent': Sent
}

/** Stores keep this across deploys, so a later release has to read it. */
interface Sent {
  address: string
  /** The dates between which callers get this form of the route. */
  since: string
  until?: string | undefined
  /** A date at which the route had this form, even if its instance no longer had the marks that say so. */
  at: string
  encoding: 'none' | 'json' | 'text' | 'base64' | 'stream'
}

/** What is needed here of an endpoint. */
interface Form {
  prepared: PreparedRoute
  date: string
  rivals: Form[] | undefined
  at(date: string): Form
}

export const isStored = (reply: unknown): reply is StoredReply => (reply as StoredReply)?.['~sent'] !== undefined

const addressOf = ({ prepared: { route, template } }: Form) => `${route.method} ${withoutNames(template.text)}`

const datesOf = ({ prepared }: Form) => prepared.history?.versions.map(({ date }) => date) ?? []

/** `fromCharCode` takes only so many arguments. */
function toBase64(bytes: Uint8Array): string {
  let text = ''
  for (let at = 0; at < bytes.length; at += 8192) text += String.fromCharCode(...bytes.subarray(at, at + 8192))
  return btoa(text)
}

/** Only JSON that would be written the same again is kept as a value. */
function asJson(content: string | Uint8Array): { body: unknown } | undefined {
  try {
    const text = typeof content === 'string' ? content : decodeText(content)
    const body = JSON.parse(text)
    const isWhole = typeof content === 'string' || content[0] !== 0xef
    return isWhole && JSON.stringify(body) === text ? { body } : undefined
  } catch {
    return undefined
  }
}

function contentOf({ headers, body }: Outgoing): { encoding: Sent['encoding']; body?: unknown } {
  if (body === undefined) return { encoding: 'none' }
  if (isBodyStream(body)) return { encoding: 'stream' }
  const json = matchesType('application/json', `${headers['content-type']}`) && asJson(body)
  if (json) return { encoding: 'json', ...json }
  return typeof body === 'string' ? { encoding: 'text', body } : { encoding: 'base64', body: toBase64(body) }
}

/** `ofGuards` names the headers that came from guards, which give them anew for a replay. */
export function store(outgoing: Outgoing, form: Form, ofGuards: string[], newest: string = OLDEST): StoredReply {
  const { encoding, ...content } = contentOf(outgoing)
  const own = Object.entries(outgoing.headers).filter(([name]) => !ofGuards.includes(name))
  const until = datesOf(form).find((date) => date > form.date)
  return {
    status: outgoing.status,
    headers: Object.fromEntries(own),
    ...content,
    '~sent': {
      address: addressOf(form),
      since: form.date,
      ...(until && { until }),
      at: until ? form.date : newest,
      encoding,
    },
  }
}

/** The reply may come from an instance with other versions than this one: later ones, or some that have been retired. */
function isInForm({ since, until, at }: Sent, form: Form, newest: string): boolean {
  const answering = form.rivals ? answeringAt(form.rivals, at) : form
  const isRetired = !!until && until <= newest && !datesOf(form).includes(until)
  return since <= newest && !isRetired && answering?.at(at) === form
}

function bodyOf({ body, '~sent': { encoding } }: StoredReply): Outgoing['body'] {
  if (encoding === 'none') return
  if (encoding === 'json') return JSON.stringify(body)
  if (encoding === 'stream') throw new Error('A streamed reply cannot be sent again, since its body was not kept')
  if (typeof body !== 'string') throw new Error('The stored reply has been changed, and cannot be sent again')
  return encoding === 'text' ? body : Uint8Array.from(atob(body), (byte) => byte.charCodeAt(0))
}

/** It throws a refusal if the caller reads another form of the route. */
export function replay(stored: StoredReply, form: Form, newest: string = OLDEST): Outgoing {
  const sent = stored['~sent']
  if (sent.address !== addressOf(form))
    throw new Error(`The stored reply is one of ${sent.address}. Put the route in the key under which it is stored.`)
  if (!isInForm(sent, form, newest))
    throw new Refusal(406, 'This request has been answered before, for another api-version')
  return { status: stored.status, headers: writeHeaders(stored.headers), body: bodyOf(stored) }
}
