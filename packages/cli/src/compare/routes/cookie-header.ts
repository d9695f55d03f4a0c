// A client that writes the `cookie` header itself may send any cookie, declared or not.
import { isAnything, isNothing, type Linked, partsOf } from '../../read-openapi/linked.ts'
import { cookieNowChecked } from '../changes/parts.ts'
import { fieldAdded } from '../changes/values.ts'
import { effectFor } from '../finding.ts'
import { stepTo } from '../schemas/difference.ts'
import type { Witness } from '../witnesses/witness.ts'
import { liveOf, type RouteFindings } from './route-findings.ts'

/** The schemas under which some headers let a caller write that one. */
function cookieHeadersIn(headers: Linked): Linked[] {
  return partsOf([headers]).flatMap(({ properties = {}, additionalProperties: others }) => {
    const own = Object.entries(properties).find(([name]) => name.toLowerCase() === 'cookie')?.[1] ?? others
    return own && !isNothing(own) ? (isAnything(own) ? { type: 'string' } : own) : []
  })
}

const holding = (name: string, schema: Linked): Linked => ({ type: 'object', properties: { [name]: schema } })

/** Judges the cookies that are new again, as text that deployed clients may send. */
export function compareCookieHeader(findings: RouteFindings): void {
  const [before, after] = findings.versions
  const { values, route } = findings
  const headers = cookieHeadersIn(before.operation.headers.schema)
  const part = 'cookies'
  const declared = partsOf([after.operation.cookies.schema]).flatMap(({ properties = {} }) =>
    Object.entries(properties),
  )
  for (const [name, schema] of headers.length ? declared : []) {
    const finding = findings.all.find(
      ({ kind, witness, place }) => kind === fieldAdded.kind && !witness && place?.() === part + stepTo({ key: name }),
    )
    if (!finding || values.takesAnyText(schema)) continue
    const asText = values.of({
      route,
      part,
      direction: 'request',
      clientSends: true,
      medium: 'text',
      isExtensible: false,
      before: { schema: holding(name, { type: 'string' }), live: undefined },
      after: { schema: holding(name, schema), live: liveOf(after.code?.route.cookies, 'query') },
    })
    const witness = asText.find((own) => own.witness)?.witness
    async function find(): Promise<Witness | undefined> {
      const found = await witness?.find()
      const header = found && `${name}=${encodeURIComponent(Object(found.value)[name])}`
      return header && headers.some((own) => values.isSendable(own, header)) ? found : undefined
    }
    const judgement = cookieNowChecked()
    Object.assign(finding, judgement, {
      verdict: judgement.kind.verdict,
      effect: effectFor(judgement, 'client'),
      witness: witness && { ...witness, find },
    })
  }
}
