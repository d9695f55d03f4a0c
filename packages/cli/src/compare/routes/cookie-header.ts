// A client that writes the `cookie` header itself may send any cookie, declared or not.
import { isAnything, isNothing, type Linked, partsOf } from '../../read-openapi/linked.ts'
import { cookieNowChecked } from '../changes/parts.ts'
import { fieldAdded, noLongerExtensible } from '../changes/values.ts'
import { effectFor, type Finding } from '../finding.ts'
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

function doubt(finding: Finding, witness?: Finding['witness']): void {
  const judgement = cookieNowChecked({ what: finding.what })
  const { kind, what } = judgement
  Object.assign(finding, { kind, what, verdict: kind.verdict, effect: effectFor(judgement, 'client'), witness })
}

/** Judges the cookies that are new or stricter again, as text that deployed clients may send. */
export function compareCookieHeader(findings: RouteFindings): void {
  const [before, after] = findings.versions
  const { values, route } = findings
  const headers = cookieHeadersIn(before.operation.headers.schema)
  if (!headers.length) return
  const part = 'cookies'
  for (const finding of findings.all)
    if (finding.kind === noLongerExtensible.kind && finding.place?.().startsWith(part)) doubt(finding)
  const declared = partsOf([after.operation.cookies.schema]).flatMap(({ properties = {} }) =>
    Object.entries(properties),
  )
  for (const [name, schema] of declared) {
    const finding = findings.all.find(
      ({ kind, witness, place }) => kind === fieldAdded.kind && !witness && place?.() === part + stepTo({ key: name }),
    )
    if (!finding || values.takesAnyText(schema)) continue
    const asText = values.of({
      route,
      part,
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
    doubt(finding, witness && { ...witness, find })
  }
}
