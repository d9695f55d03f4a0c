// Which of a route's media types the caller prefers, by its `Accept` header (RFC 9110, section 12.5.1).

import { kindsIn, type PreparedRoute } from '@routelock/contracts/internal'
import { essenceOf } from '@routelock/contracts/internal-http'
import { type Outgoing, release } from '../reply/outgoing.ts'
import { Refusal } from './refusal.ts'

interface Range {
  parts: string[]
  weight: number
}

const ANYTHING: Range[] = [{ parts: ['*', '*'], weight: 1 }]
const exactness = ({ parts }: Range) => parts.filter((part) => part !== '*').length

/** The most exact come first. */
function rangesIn(accept = ''): Range[] {
  const ranges = accept.split(',').flatMap((entry) => {
    const parts = essenceOf(entry).split('/')
    const weight = Number(/;\s*q=([\d.]+)/i.exec(entry)?.[1] ?? 1)
    return parts.length === 2 ? { parts, weight: weight || 0 } : []
  })
  return ranges.length ? ranges.sort((a, b) => exactness(b) - exactness(a)) : ANYTHING
}

/** The range that says how much a type is wanted, unless it is not. A type such as `image/*` counts as its best match. */
function rangeFor(type: string, ranges: Range[]): Range | undefined {
  const own = essenceOf(type).split('/')
  const fitting = ranges.filter(({ parts }) =>
    parts.every((part, at) => part === own[at] || [part, own[at]].includes('*')),
  )
  const [deciding] = own.includes('*') ? fitting.sort((a, b) => b.weight - a.weight) : fitting
  return deciding?.weight ? deciding : undefined
}

export class Negotiation {
  /** The members of the first `media` among the responses, as keys with their types. */
  private readonly members: [key: string, type: string][]
  /** Every type that a success may have, if those are negotiated. */
  private readonly offered: string[] | undefined

  constructor({ asked, responses }: PreparedRoute) {
    const successes = Object.entries(responses).flatMap(([status, { body }]) => (status < '4' ? (body ?? []) : []))
    this.members = Object.entries(asked?.members ?? {}).map(([key, { contentType }]) => [key, contentType])
    if (successes.some(({ members }) => members))
      this.offered = [...new Set(successes.flatMap(kindsIn).map(({ contentType }) => contentType))]
  }

  /** The key of the member that is wanted most. It throws a refusal if no success would be acceptable. */
  preferred(accept: string | undefined): string | undefined {
    const ranges = rangesIn(accept)
    if (this.offered && !this.offered.some((type) => rangeFor(type, ranges))) throw this.refusal(this.offered)
    const [best] = this.members
      .flatMap(([key, type]) => [rangeFor(type, ranges) ?? []].flat().map((range) => ({ key, range })))
      .sort((a, b) => b.range.weight - a.range.weight || ranges.indexOf(a.range) - ranges.indexOf(b.range))
    return best?.key ?? this.members[0]?.[0]
  }

  /** A handler may choose another member than the preferred one, but not one that the caller has ruled out. */
  expectAcceptable(outgoing: Outgoing, accept: string | undefined): Outgoing {
    const type = outgoing.headers['content-type'] as string | undefined
    if (!this.offered || outgoing.status >= 400 || !type || rangeFor(type, rangesIn(accept))) return outgoing
    release(outgoing)
    throw this.refusal([essenceOf(type)])
  }

  private refusal(types: string[]): Refusal {
    return new Refusal(406, `Accept must allow ${types.join(' or ')}`)
  }
}
