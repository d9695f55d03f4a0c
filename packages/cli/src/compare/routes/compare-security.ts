import type { Operation } from '../../read-openapi/api.ts'
import { listOf } from '../../text/prose.ts'
import { type Finding, findingOf } from '../finding.ts'
import type { Judgement } from '../kinds/change-kind.ts'
import { securityLoosened, securityTightened, tokenIssuerChanged } from '../kinds/routes.ts'

type Requirement = Operation['security'][number]
type Scheme = Requirement[string]

/** What a client puts on the wire for a scheme. Its name in the document does not matter. */
function credentialOf(name: string, { type, scheme, in: place, name: key }: Scheme): string {
  if (type === 'http') return `${scheme}`.toLowerCase()
  if (type === 'apiKey') return `${place} ${place === 'header' ? `${key}`.toLowerCase() : key}`
  return `${type ?? name}`
}

function issuerOf({ flows = {}, openIdConnectUrl }: Scheme): string[] {
  const urls = Object.entries(flows as Record<string, Record<string, unknown>>).map(
    ([flow, given]) => `${flow} ${given?.authorizationUrl} ${given?.tokenUrl}`,
  )
  return openIdConnectUrl ? [`${openIdConnectUrl}`] : urls
}

function satisfies(held: Requirement, needed: Requirement, sameIssuer: boolean): boolean {
  return Object.entries(needed).every(([name, need]) =>
    Object.entries(held).some(
      ([heldName, have]) =>
        credentialOf(heldName, have) === credentialOf(name, need) &&
        (need.scopes as string[]).every((scope) => (have.scopes as string[]).includes(scope)) &&
        (!sameIssuer || issuerOf(have).every((issuer) => issuerOf(need).includes(issuer))),
    ),
  )
}

function wordsFor(requirement: Requirement): string {
  const schemes = Object.entries(requirement).map(([name, { scopes }]) =>
    (scopes as string[]).length ? `${name} (${(scopes as string[]).join(', ')})` : name,
  )
  return schemes.length ? schemes.join(' with ') : 'no credentials'
}

const inWords = (requirements: Requirement[]) => listOf(requirements.map(wordsFor), 'or')

const refused = (from: Requirement[], to: Requirement[], sameIssuer: boolean) =>
  from.filter((held) => !to.some((needed) => satisfies(held, needed, sameIssuer)))

/** Every way in which a deployed client may authenticate must still be enough. */
function judgeSecurity(was: Requirement[], now: Requirement[]): Judgement | undefined {
  const lost = refused(was, now, false)
  if (lost.length) return securityTightened([inWords(was), inWords(now), inWords(lost)])
  if (refused(was, now, true).length) return tokenIssuerChanged()
  return refused(now, was, true).length ? securityLoosened([inWords(was), inWords(now)]) : undefined
}

const requirementsOf = ({ security }: Operation) => (security.length ? security : [{}])

export function compareSecurity(route: string, before: Operation, after: Operation): Finding[] {
  const [was, now] = [requirementsOf(before), requirementsOf(after)]
  const judgement = judgeSecurity(was, now)
  const shared = { group: `security ${inWords(was)} ${inWords(now)}`, outcome: JSON.stringify(now.map(wordsFor)) }
  return judgement ? [{ ...findingOf(judgement, route, 'security'), ...shared }] : []
}
