import type { Operation } from '../../read-openapi/api.ts'
import { listOf } from '../../text/prose.ts'
import type { Finding } from '../finding.ts'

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

/** Every way in which a deployed client may authenticate must still be enough. */
export function compareSecurity(before: Operation, after: Operation): Omit<Finding, 'route' | 'location'> | undefined {
  const [was, now] = [before, after].map(({ security }) => (security.length ? security : [{}])) as [
    Requirement[],
    Requirement[],
  ]
  const refused = (from: Requirement[], to: Requirement[], sameIssuer: boolean) =>
    from.filter((held) => !to.some((needed) => satisfies(held, needed, sameIssuer)))
  const what = `Took ${listOf(was.map(wordsFor), 'or')}, now takes ${listOf(now.map(wordsFor), 'or')}`
  const shared = { what, group: `security ${what}`, outcome: JSON.stringify(now.map(wordsFor)) }
  const lost = refused(was, now, false)
  if (lost.length)
    return {
      ...shared,
      verdict: 'breaking',
      effect: `Deployed clients that call with ${listOf(lost.map(wordsFor), 'or')} are refused`,
    }
  if (refused(was, now, true).length)
    return {
      ...shared,
      what: 'Tokens come from another flow or address',
      verdict: 'review',
      effect: 'Deployed clients still get theirs the old way',
    }
  return refused(now, was, true).length ? { ...shared, verdict: 'safe' } : undefined
}
