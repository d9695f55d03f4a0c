// The marks of a route that is at hand, each with what a snapshot records of it.
import type { BodyKind, Schema } from '@routelock/contracts'
import {
  inOrder,
  inspect,
  isWebhook,
  kindsIn,
  listedInputs,
  type MarkedPlace,
  markedPlaces,
  memberTraits,
  type Node,
  OLDEST,
  type PathStep,
  type PreparedRoute,
  schemaAt,
  TODAY,
  versionsInside,
} from '@routelock/contracts/internal'
import { stepTo } from '../compare/schemas/difference.ts'
import type { Fingerprints } from '../load-contracts/fingerprints.ts'
import { digest } from '../text/digest.ts'
import type { LiveMark, LivePlace } from './live-mark.ts'
import { namedParts } from './parts.ts'
import { isInResponse, type RecordedMark } from './recorded.ts'

const partsOf = ({ route, body, responses }: PreparedRoute) =>
  namedParts<Schema, BodyKind>({
    ...route,
    body: kindsIn(body),
    responses: Object.entries(responses).map(([status, answer]) => [status, answer.headers, kindsIn(answer.body)]),
  })

const pathOf = (steps: PathStep[]): string =>
  steps
    .map((step) =>
      typeof step === 'object' ? stepTo({ key: step.older }) : typeof step === 'number' ? `[${step}]` : step,
    )
    .join('')

/** Finds marks, and names their code. What several routes share is looked at once. */
export class MarkFinder {
  private readonly fingerprints: Fingerprints
  private readonly details = new Map<MarkedPlace, Partial<RecordedMark>[]>()
  private readonly places = new Map<Node, Map<string, MarkedPlace[]>>()

  constructor(fingerprints: Fingerprints) {
    this.fingerprints = fingerprints
  }

  of(prepared: PreparedRoute): LiveMark[] {
    const { route, history, template } = prepared
    if (!history) return []
    const [first = OLDEST] = history.dates
    const roots = partsOf(prepared).map(({ part, schema }) => ({ part, root: inspect(schema).node }))
    const marked = roots.flatMap(({ root }) => versionsInside(root))
    const hides = inOrder(marked).findLast(({ date }) => date <= first)?.date
    const bounds = (['since', 'until'] as const).flatMap((kind) =>
      route[kind]
        ? {
            recorded: {
              version: route[kind].date,
              kind,
              part: '',
              path: '',
              ...(kind === 'since' && hides && { hides }),
            },
          }
        : [],
    )
    // A route with `until` has no form of a later date, but its callers still meet the marks of those.
    const dates = [first, ...history.versions.flatMap(({ date }) => (date > first ? date : []))]
    const params = template.parts.filter((_, index) => index % 2)
    const sent = isWebhook(route) ? { sender: 'server' as const } : {}
    const inParts = roots.flatMap(({ part, root }) =>
      dates.slice(1).flatMap((version, index) => {
        const before = dates[index] ?? OLDEST
        return this.placesIn(root, before, version).map((found) => {
          const place = { ...found, root, before, isRequest: !isInResponse({ part, ...sent }) }
          const known = this.details.get(found) ?? []
          const details = known[Number(place.isRequest)] ?? this.detailsOf(place, version)
          this.details.set(found, Object.assign(known, { [Number(place.isRequest)]: details }))
          const [param, ...rest] = place.steps
          // Params are known by their position, and headers in any case.
          const steps = part === 'params' ? [params.indexOf(Object(param).today), ...rest] : place.steps
          const path = part.endsWith('headers') ? pathOf(steps).toLowerCase() : pathOf(steps)
          return { place, recorded: { version, kind: place.kind, part, path, ...sent, ...details } }
        })
      }),
    )
    return [...bounds, ...inParts]
  }

  private placesIn(root: Node, before: string, version: string): MarkedPlace[] {
    const known = this.places.get(root) ?? new Map<string, MarkedPlace[]>()
    const places = known.get(before + version) ?? markedPlaces(root, before, version)
    this.places.set(root, known.set(before + version, places))
    return places
  }

  private detailsOf(place: LivePlace, version: string): Partial<RecordedMark> {
    const { site, before, newName, absence, skipsNull, changedAgain, hides } = place
    const given = place.isRequest ? place.upgrade : place.downgrade
    const inside = [...new Set(place.outer.flatMap(({ does }) => does))].join(' ')
    const [member, inputs] = [memberTraits(place, before), place.isRequest ? [] : listedInputs(place, version)]
    const named = {
      ...(member.length && { member: JSON.stringify(member) }),
      ...(inside && { inside }),
      ...(newName !== undefined && { newName }),
      ...(hides && { hides }),
    }
    if (given === undefined || !site) return named
    return {
      ...named,
      code: digest(`${this.fingerprints.write(given)} ${absence ?? false}${skipsNull ? ' skips null' : ''}`, 10),
      schemas: digest(
        `${[before, TODAY].map((date) => this.fingerprints.writeSchema(schemaAt(site.schema, date)))}`,
        10,
      ),
      ...(changedAgain && { changedAgain }),
      ...(inputs.length && { inputs: JSON.stringify(inputs) }),
    }
  }
}
