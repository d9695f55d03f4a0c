// A body that the app's parser has left unread. No middleware that checks `request.body` has seen it.
import type { BodyKind } from '@routelock/contracts'
import { essenceOf } from '@routelock/contracts/internal-http'
import type { Incoming } from './incoming.ts'
import { Refusal } from './refusal.ts'

/** The types that `express.json()` and `express.urlencoded()` read unless they are told otherwise. */
const USUALLY_PARSED = ['application/json', 'application/x-www-form-urlencoded']

/** A parser passes over a header that it cannot take apart, such as `application/json; charset`. */
const WELL_FORMED = /^[^\s;]+( *; *[\w-]+=([\w.+'-]+|"[ !#-[\]-~]*"))*$/

const hasFields = ({ kind }: BodyKind) => kind === 'json' || kind === 'form'

/**
 * Makes the check of a body that a parser has passed over. It refuses one whose sender could have picked a type that is
 * parsed, since that choice would decide whether the app's checks run. `others` are the route's other content types.
 */
export function passedOverCheck(
  kind: BodyKind,
  others: BodyKind[],
  warn: (warning: string) => void,
): (incoming: Incoming) => void {
  const declared = essenceOf(kind.contentType)
  const hasParsedRival = others.some(({ contentType }) => USUALLY_PARSED.includes(essenceOf(contentType)))
  const warnOfType = () =>
    warn(
      `the app's body parser passes over ${declared}, so a middleware that checks request.body does not see this route's body. Add a parser for that type, mount the service ahead of the parsers, or check the body in the handler.`,
    )
  return (incoming) => {
    if (!incoming.passedOver || kind.kind === 'binary') return
    // The usual parsers never read files, so that is no choice of the sender's.
    if (kind.kind === 'multipart') return hasParsedRival ? warnOfType() : undefined
    const given = incoming.header('content-type') ?? ''
    const isDeclared =
      given === kind.contentType ||
      (WELL_FORMED.test(given) && (essenceOf(given) === declared || declared.endsWith('*')))
    if (!isDeclared || (hasParsedRival && hasFields(kind)))
      throw new Refusal(
        415,
        `The app's body parser, such as express.json(), does not read this Content-Type. ${isDeclared ? `It needs one for ${declared}` : `Send ${kind.contentType}`}.`,
      )
    if (hasFields(kind)) warnOfType()
  }
}
