// Which route answers a caller's date, and in which form. Routers match before they see a date, so an address has one
// endpoint in the router, and the choice is made here.
import type { Version } from '@routelock/contracts'
import {
  API_VERSION,
  answeringAt,
  expectVersionNameFree,
  isVersionDate,
  OLDEST,
  TODAY,
} from '@routelock/contracts/internal'
import { validationError } from '@routelock/contracts/internal-http'
import type { Incoming } from '../request/incoming.ts'
import { Refusal } from '../request/refusal.ts'
import type { Endpoint } from './endpoint.ts'

export interface Choice {
  endpoint: Endpoint
  /** The date that the caller has said. */
  date: string | undefined
  /** What to throw, if the request is not to be served. */
  refusal: unknown
}

type Caller = Pick<Incoming, 'search' | 'header'>

/** The name may be percent-encoded, and a repetition has to be seen. */
const datesIn = (search: string): string[] =>
  search.includes('api') || search.includes('%') ? new URLSearchParams(search).getAll(API_VERSION) : []

/** The versions of one service. */
export class Versions {
  /** The latest date that it knows, if it has any version. */
  newest: string | undefined
  private readonly known = new Set<string>()
  /** Whether a route may have a field named `api-version` depends on routes that are yet to come. */
  private readonly unchecked: Endpoint[] = []

  constructor(exported: readonly Version[]) {
    for (const { date } of exported) this.learn(date)
  }

  private learn(date: string): void {
    this.known.add(date)
    if (date > (this.newest ?? OLDEST)) this.newest = date
  }

  add(endpoint: Endpoint): void {
    const { history, route } = endpoint.checked
    for (const { date } of history?.versions ?? []) this.learn(date)
    // A narrowed route has its date, and no marks.
    if (route['~version']) this.learn(route['~version'])
    this.unchecked.push(endpoint)
    if (this.newest) for (const { checked, name } of this.unchecked.splice(0)) expectVersionNameFree(checked, name)
  }

  private problemWith([date, ...others]: string[]): string | undefined {
    if (others.some((other) => other !== date)) return 'Expected one date'
    if (date === undefined || this.known.has(date)) return
    if (!isVersionDate(date)) return 'Expected a date such as 2027-03-01'
    if (date > (this.newest as string))
      return `This server does not have that version yet. Its newest is ${this.newest}.`
  }

  /** `target` is the endpoint that the router has matched. */
  choose(target: Endpoint, caller: Caller): Choice {
    if (!this.newest) return { endpoint: target, date: undefined, refusal: undefined }
    const inQuery = datesIn(caller.search)
    const inHeader = inQuery.length ? undefined : caller.header(API_VERSION)
    const dates = inHeader === undefined ? inQuery : [inHeader]
    const problem = this.problemWith(dates)
    const date = problem ? TODAY : (dates[0] ?? OLDEST)
    const { rivals } = target
    const answering = rivals ? answeringAt(rivals, date) : target
    const endpoint = (answering ?? target).at(date)
    if (problem) {
      const refusal = validationError(inQuery.length ? 'query' : 'headers', 'invalid_value', problem, [API_VERSION])
      return { endpoint, date: undefined, refusal }
    }
    return {
      endpoint,
      date: dates[0],
      refusal: answering ? undefined : new Refusal(410, `This route is gone as of ${date}`),
    }
  }
}
