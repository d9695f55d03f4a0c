import type { Schema } from '@routelock/contracts'
import type { Place, PreparedRoute } from '@routelock/contracts/internal'
import type { Operation, Parameter } from '../../read-openapi/api.ts'
import type { Direction } from '../../value-sets/space.ts'
import type { Medium } from '../../value-sets/views.ts'
import type { Judgement } from '../changes/change-kind.ts'
import { type Finding, findingOf } from '../finding.ts'
import type { Live } from '../witnesses/code-judge.ts'
import type { Side } from '../witnesses/witness.ts'
import type { ValueFindings } from './value-findings.ts'
import { writeOf } from './writes.ts'

/** An operation, with its code if that is at hand. */
export interface Version {
  operation: Operation
  code: PreparedRoute | undefined
  /** Its params as the other version sees them, if that has another path. */
  params?: Parameter[] | undefined
}

export type Both<T> = [before: T, after: T]

export const liveOf = (schema: Schema | undefined, place: Place): Live | undefined => schema && { schema, place }

/** The name of a stream's item, or of one of its events. `body` is such as `200 response body`. */
export const itemPart = (body: string, name: string): string =>
  name === 'item' ? `${body} item` : `${body} event ${name}`

/** Collects the changes to one route. */
export class RouteFindings {
  readonly all: Finding[] = []
  readonly versions: Both<Version>
  readonly values: ValueFindings
  readonly route: string
  /** Whether it is a webhook or callback, whose requests the server sends. */
  readonly outgoing: boolean

  constructor(versions: Both<Version>, values: ValueFindings) {
    const [before, after] = versions
    this.versions = versions
    this.values = values
    this.route = (before.params ? before : after).operation.label
    this.outgoing = after.operation.outgoing
  }

  each<T>(pick: (version: Version) => T): Both<T> {
    return [pick(this.versions[0]), pick(this.versions[1])]
  }

  clientSends(direction: Direction): boolean {
    return (direction === 'request') !== this.outgoing
  }

  /** `direction` is needed where the effect depends on who sends. */
  add(part: string, judgement: Judgement, direction: Direction = 'request'): void {
    const finding = findingOf(judgement, this.route, part, this.clientSends(direction) ? 'client' : 'server')
    // The same change to the same part of many routes has one cause, such as a shared error response.
    this.all.push({ ...finding, group: `${part} ${judgement.key}` })
  }

  compare(part: string, direction: Direction, medium: Medium, [before, after]: Both<Side>): void {
    const isExtensible = this.versions[0].operation.extensible
    const clientSends = this.clientSends(direction)

    const operations = this.each(({ operation }) => operation)
    const write = clientSends && part.startsWith('request body') ? writeOf(...operations, this.values.after) : undefined
    const slot = { route: this.route, part, clientSends, medium, isExtensible, write, before, after }
    for (const finding of this.values.of(slot)) this.all.push(finding)
  }
}
