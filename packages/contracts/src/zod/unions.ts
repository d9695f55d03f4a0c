// A union that tries its members one after another. zod's own starts them all when one is
// asynchronous, lets a later one win that is not, and keeps every issue of every member.

import { isTelling } from '../issue.ts'
import { andThen, firstFound, type MaybePromise } from '../maybe-promise.ts'
import { rebuild } from './build.ts'
import { finalizeIssues } from './messages.ts'
import { type Def, defOf, type Issue, type Node, type Parsed, type Run } from './node.ts'
import { adopt, isMatch, parseWith } from './run.ts'

/** Whether a union is a `z.xor`. */
export const isExclusive = (union: Node): boolean => defOf(union).inclusive === false && !defOf(union).discriminator

/** Whether a value has the member's type, and fails only its checks. */
const isNearMiss = ({ issues, aborted }: Parsed) => !aborted && issues.every((issue) => (issue.cut ?? issue).continue)

/** A union says only "Invalid input". If a member got as far as a refinement, that says more. */
function issuesOfUnion(union: Node, input: unknown, tried: Parsed[]): Issue[] {
  const issue = { code: 'invalid_union', errors: [], input, inst: union }
  const matches = tried.flatMap((member, index) => (isMatch(member) ? index : []))
  if (matches.length) return [{ ...issue, inclusive: false, matches }]
  // Only an error map can show the members' issues.
  if (defOf(union).error) return [{ ...issue, errors: tried.map(finalizeIssues) }]
  const refinement = tried.flatMap(({ issues }) => issues).find(isTelling)
  return [refinement ? { ...refinement, continue: undefined, unwritable: false } : issue]
}

function conclude(union: Node, payload: Parsed, tried: Parsed[]): Parsed {
  const matches = tried.filter(isMatch)
  const unwritten = matches.find(({ issues }) => issues.length)
  if (unwritten) return adopt(payload, unwritten)
  const [closest, rival] = matches.length || isExclusive(union) ? matches : tried.filter(isNearMiss)
  const { value } = payload
  return adopt(payload, closest && !rival ? closest : { value, issues: issuesOfUnion(union, value, tried) })
}

/** Tries the members of each round in turn. A later round is made and tried only if no member of the last matched. */
function tryMembers(union: Node, rounds: (() => Node[])[], payload: Parsed, run: Run): MaybePromise<Parsed> {
  const stopsAtMatch = !isExclusive(union)
  let tried: Parsed[] = []
  const tryMember = (member: Node) =>
    andThen(parseWith(member, payload.value, run), (parsed) => {
      tried.push(parsed)
      return stopsAtMatch && isMatch(parsed) ? parsed : undefined
    })
  const tryRound = (members: () => Node[]) => {
    tried = []
    return andThen(firstFound(members(), tryMember), () => tried.find(isMatch))
  }
  return andThen(firstFound(rounds, tryRound), () => conclude(union, payload, tried))
}

/** A copy of a union with other members, and perhaps a second set to try if none of those matches. */
export function unionOf(node: Node, options: Node[], secondTry?: () => Node[], changes?: Partial<Def>): Node {
  const rounds = secondTry ? [() => options, secondTry] : [() => options]
  return rebuild(node, { ...changes, options }, (payload, run) => tryMembers(node, rounds, payload, run))
}
