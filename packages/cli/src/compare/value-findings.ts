import { runCode } from '../load-contracts/run-code.ts'
import type { Api } from '../read-openapi/api.ts'
import type { Direction } from '../value-sets/space.ts'
import type { Medium } from '../value-sets/views.ts'
import { type Occurrence, ValueComparison } from './compare-values.ts'
import { DocumentJudge } from './document-judge.ts'
import type { Finding } from './finding.ts'
import { findWitness, type Side } from './witness.ts'

/** One body, or one set of parameters, in both versions. */
export interface Slot {
  route: string
  /** Such as `request body`. */
  part: string
  direction: Direction
  /** Whether deployed clients are the ones who send it. */
  clientSends: boolean
  medium: Medium
  before: Side
  after: Side
}

const overlap = 'The members overlap, so that strictly no value is valid, and they cannot be compared'

const EFFECTS = {
  client: {
    proved: 'Deployed clients can send a value that the server now rejects',
    rejected: 'The server may now reject what deployed clients send, but no such value could be confirmed',
    overlap,
    conversion: 'The server may now read what deployed clients send differently',
    default: 'Deployed clients that leave it out now get another value than they expect',
    'dropped field': 'Deployed clients still send it, and the server now ignores it',
  },
  server: {
    proved: 'The server can now send a value that deployed clients reject',
    rejected: 'Deployed clients may reject what the server now sends, but no such value could be confirmed',
    overlap,
    conversion: 'Deployed clients may read what the server sends differently than it is meant',
    default: 'When the server leaves it out, deployed clients do not fill in what it means',
    'dropped field': 'Deployed clients that read it never get it now',
  },
}

/** Compares values across two versions of an API. */
export class ValueFindings {
  private readonly tools = new Map<string, { comparison: ValueComparison; judge: DocumentJudge }>()
  private readonly apis: Api[]

  constructor(before: Api, after: Api) {
    this.apis = [before, after]
  }

  of(slot: Slot): Finding[] {
    const { route, part, direction, clientSends, medium } = slot
    const [sender, receiver] = clientSends ? [slot.before, slot.after] : [slot.after, slot.before]
    const { comparison, judge } = this.toolsFor(direction, clientSends)
    const effects = EFFECTS[clientSends ? 'client' : 'server']

    return comparison.compare(sender.schema, receiver.schema, medium).map((occurrence: Occurrence): Finding => {
      const { what, rejected, doubt, component, path, identity, outcome, edges } = occurrence
      const find = () => {
        const clues = this.apis.flatMap(({ code }) => [...(code?.fingerprints.clues ?? [])])
        return findWitness(occurrence, { sender, receiver, comparison, judge, clues, isText: medium !== 'json' })
      }
      return {
        route,
        what,
        outcome,
        location: (component ?? `${route} ${part}`) + path,
        group: identity,
        verdict: rejected || doubt ? 'review' : 'safe',
        effect: doubt ? effects[doubt] : rejected && effects.rejected,
        ...((rejected || doubt === 'conversion') && {
          witness: { at: `${route} ${part}`, depth: edges.length, find, effect: effects.proved },
        }),
      }
    })
  }

  private toolsFor(direction: Direction, clientSends: boolean): { comparison: ValueComparison; judge: DocumentJudge } {
    const exact = this.apis.every((api) => api.exact)
    const run = (id: string, value: unknown) =>
      runCode(
        id,
        value,
        this.apis.flatMap(({ code }) => code?.fingerprints ?? []),
      )
    const tools = this.tools.get(direction + clientSends) ?? {
      comparison: new ValueComparison(direction, clientSends, exact),
      judge: new DocumentJudge(direction, exact, run),
    }
    this.tools.set(direction + clientSends, tools)
    return tools
  }
}
