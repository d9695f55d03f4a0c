// What tells one change from another at the same place. A change's id hashes its key, and snapshots store those ids, so
// nothing here may ever change. The keys read like messages because releases hashed those, but no report shows them.
import type { Notice } from '../../read-openapi/deprecation.ts'

type Pair = [was: string, now: string]

function list(texts: string[]): string {
  const shown = texts.length > 5 ? [...texts.slice(0, 4), `${texts.length - 4} more`] : texts
  return shown.length > 1 ? `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}` : (shown[0] ?? 'nothing')
}

const BODIES: Record<string, string> = { bytes: 'bytes', text: 'text', form: 'a form', json: 'JSON' }

const body = ([was, now]: Pair) => `Was ${BODIES[was]}, now ${BODIES[now]}, under the same content type`
const fallback = ([was, now]: Pair) => `Its default was ${was}, now ${now}`
const answeredBy = ({ by }: { by: string }) => `Now answered by ${by}`

function servers(both: string[][]): string {
  const [was, now] = both.map((urls) => list(urls.map((url) => url || '/')))
  return `Was served under ${was}, now under ${now}`
}

const notice = (facts: Notice | undefined) =>
  facts
    ? `Deprecated${facts.since ? ` since ${facts.since}` : ''}${facts.sunset ? `, with its sunset on ${facts.sunset}` : ''}`
    : 'No longer deprecated'

/** A field that is now for one direction only is one change, whether or not it is lost. */
const goneField = (name: string) => (facts: { only?: string }) => JSON.stringify([facts.only ? '' : name, facts])
const inner = ({ key }: { key: string }) => key

const KEYS: Record<string, string | ((facts: never) => string)> = {
  'route-added': 'A new route',
  'route-takes-requests': 'A new route',
  'route-removed': ({ sunset }: Notice) => `The route was removed${sunset ? ` before its sunset on ${sunset}` : ''}`,
  'route-retired': ({ sunset }: Notice) => `The route was removed after its sunset on ${sunset}`,
  'route-spelled-out': 'Each value of its param is now a route of its own',
  'route-widened': answeredBy,
  'route-widened-behind-another': answeredBy,
  'route-falls-through': ({ to }: { to: string }) => `The route was removed. Now answered by ${to}`,
  'route-name-moved': ({ name, to, successor }: Record<string, string>) =>
    `Was the route ${name}, which is now ${to}. Its requests now go to ${successor}`,
  'route-unreadable': ({ problem }: { problem: string }) => `It cannot be read: ${problem}`,
  'webhook-removed': 'No longer sent',
  'webhook-mistaken': ({ other }: { other: string }) => other,
  'host-changed': servers,
  'prefix-changed': servers,
  'deprecation-changed': notice,
  'sunset-moved-up': ([was, now]: Pair) => `Its sunset was ${was}, now ${now}`,
  'sunset-in-the-past': notice,
  'route-now-extensible': 'Now extensible',
  'route-no-longer-extensible': 'No longer extensible',
  'route-now-unstable': 'Now unstable',
  'route-now-stable': 'No longer unstable',

  'params-reordered': ([was, now]: string[][]) => `Their order was ${was?.join(', ')}, now ${now?.join(', ')}`,
  'style-changed': ([was, now]: Pair) => `Was written in the style "${was}", now "${now}"`,
  'implicit-header-checked': 'Now checked, though runtimes send this header by themselves',
  'unlisted-headers-checked': 'Those that it does not list are now checked, though runtimes send some by themselves',
  'body-added': 'Added',
  'request-body-missing': ({ isWebhook }: { isWebhook: boolean }) => (isWebhook ? 'May now be absent' : 'Now required'),
  'request-body-removed': 'Removed',
  'request-body-relaxed': ({ isRequired }: { isRequired: boolean }) =>
    isRequired ? 'Now always sent' : 'Now optional',
  'response-body-missing': ({ isRemoved }: { isRemoved: boolean }) => (isRemoved ? 'Removed' : 'May now be absent'),
  'optional-response-body-removed': 'Removed',
  'webhook-answer-ignored': 'Removed',
  'body-default-changed': fallback,
  'body-kind-changed': body,
  'request-body-now-bytes': body,
  'download-no-longer-bytes': body,
  'media-type-added': 'Added',
  'media-type-added-first': 'Added as the first type',
  'media-type-overlaps': 'Added',
  'media-type-removed': ([was, now]: [string, string[]]) => `No longer ${was}, but ${now.join(' or ')}`,
  'event-added': 'Added',
  'event-removed': 'Removed',
  'stream-items-not-comparable': ({ areDescribed }: { areDescribed: boolean }) =>
    `Its items are ${areDescribed ? 'now' : 'no longer'} described`,
  'status-added': 'Added',
  'status-removed': 'Removed',
  'success-status-added': 'A new success status',
  'webhook-status-removed': 'No longer expected',
  'error-status-moved': ({ added }: { added: string[] }) =>
    `Removed, while ${list(added)} ${added.length > 1 ? 'are' : 'is'} new`,
  'status-merged': ({ grown }: { grown: string[] }) => `Removed, while the response for ${list(grown)} can say more`,

  // The id of a change in a schema hashes the new schema. These keys only decide which findings are one change.
  'now-extensible': 'Now extensible',
  'default-changed': fallback,
  'unused-default-changed': fallback,
  'field-removed': goneField('removed'),
  'field-unlisted': goneField('unlisted'),
  'member-moved-to-field': ({ lost, key }: Record<string, string>) => JSON.stringify([lost, key]),
  'member-now-unknown': inner,
  'extensible-member-replaced': inner,
  'overlapping-members-changed': inner,
  'empty-schema-changed': inner,
}

/** A kind that is not listed, as no new one need be, has its name and its facts as its key. */
export function keyOfChange(name: string, facts: unknown): string {
  const key = KEYS[name] ?? JSON.stringify([name, facts])
  return typeof key === 'string' ? key : key(facts as never)
}

/** What the id of a change in security hashes: the ways to authenticate that a route now has. */
export function keyOfSecurity(requirements: Record<string, { scopes?: unknown }>[]): string {
  const keyOf = ([name, { scopes }]: [string, { scopes?: unknown }]) =>
    (scopes as string[]).length ? `${name} (${(scopes as string[]).join(', ')})` : name
  const keys = requirements.map((schemes) => Object.entries(schemes).map(keyOf))
  return JSON.stringify(keys.map((own) => (own.length ? own.join(' with ') : 'no credentials')))
}
