import type { Operation } from '../../read-openapi/api.ts'
import { listOf } from '../../text/prose.ts'
import { keyOfSecurity } from '../changes/change-keys.ts'
import type { Judgement } from '../changes/change-kind.ts'
import { securityLoosened, securityTightened, tokenIssuerChanged } from '../changes/routes.ts'
import { type Finding, findingOf } from '../finding.ts'
import { keysInFields, type Requirement, requirementsOf, type Scheme } from './credentials.ts'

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

/** `moved` are the names that stand for another credential in each version. */
function wordsFor(requirement: Requirement, moved: string[]): string {
  const schemes = Object.entries(requirement).map(([name, scheme]) => {
    const details = [...(moved.includes(name) ? [credentialOf(name, scheme)] : []), ...(scheme.scopes as string[])]
    return details.length ? `${name} (${details.join(', ')})` : name
  })
  return schemes.length ? schemes.join(' with ') : 'no credentials'
}

const refused = (from: Requirement[], to: Requirement[], sameIssuer: boolean) =>
  from.filter((held) => !to.some((needed) => satisfies(held, needed, sameIssuer)))

/** Every way in which a deployed client may authenticate must still be enough. */
function judgeSecurity(
  before: Operation,
  after: Operation,
  inWords: (all: Requirement[]) => string,
): Judgement | undefined {
  const [was, now] = [requirementsOf(before), requirementsOf(after)]
  const lostBy = (sameIssuer: boolean) =>
    was.filter((held) => refused([{ ...keysInFields(before), ...held }], now, sameIssuer).length)
  const lost = lostBy(false)
  if (lost.length) return securityTightened([inWords(was), inWords(now), inWords(lost)])
  if (lostBy(true).length) return tokenIssuerChanged()
  const differs = refused(now, was, true).length || refused(was, now, true).length
  return differs ? securityLoosened([inWords(was), inWords(now)]) : undefined
}

export function compareSecurity(route: string, before: Operation, after: Operation): Finding[] {
  const [was, now] = [requirementsOf(before), requirementsOf(after)]
  const current: Requirement = Object.assign({}, ...now)
  const hasMoved = ([name, scheme]: [string, Scheme]) =>
    !!current[name] && credentialOf(name, scheme) !== credentialOf(name, current[name])
  const moved = was
    .flatMap(Object.entries)
    .filter(hasMoved)
    .map(([name]) => name)
  const inWords = (all: Requirement[]) =>
    listOf(
      all.map((requirement) => wordsFor(requirement, moved)),
      'or',
    )
  const judgement = judgeSecurity(before, after, inWords)
  if (!judgement) return []
  const movedIn = (all: Requirement[]) =>
    all.flatMap(Object.entries).flatMap(([name, scheme]) => (moved.includes(name) ? credentialOf(name, scheme) : []))
  const shared = {
    group: `security ${[was, now].map((all) => keyOfSecurity(all) + movedIn(all))}`,
    outcome: keyOfSecurity(now),
  }
  return [{ ...findingOf(judgement, route, 'security'), ...shared }]
}
