// Finds, for each object or array of one version, the one that is most likely the same thing in the other.
import { groupBy } from '../../polyfills/group-by.ts'
import { narrow } from '../../value-sets/algebra.ts'
import { overlapping, valuesAt } from '../../value-sets/overlap.ts'
import type { Solver } from '../../value-sets/solver.ts'
import { type Branch, isContainer, type Term, union } from '../../value-sets/term.ts'
import { tagsOf } from '../changes/describe-values.ts'

/** Past this many pairs of members that nothing else has matched, likeness is not worked out. */
const MOST_GUESSES = 2500

const keysOf = (branch: Branch) => [...((branch.declared ?? branch).fields?.keys() ?? [])]
const kindOf = ({ type, subtype }: Branch) => `${type} ${subtype}`
const outlineOf = (branch: Branch) => JSON.stringify([tagsOf(branch), keysOf(branch).sort()])

/** The marks by which members are matched, surest first. */
const MARKS: ((branch: Branch) => string | undefined)[] = [
  ({ source }) => source,
  // Members that have no name of their own share that of their union.
  (branch) => branch.name && branch.fields && branch.name + outlineOf(branch),
  ({ name }) => name,
  (branch) => branch.fields && outlineOf(branch),
  (branch) => tagsOf(branch).join() || undefined,
]

/** Whether both require a key whose few possible values are all different. */
function differInTag(a: Branch, b: Branch): boolean {
  return (a.required ?? []).some((key) => {
    const [ours, theirs] = [valuesAt(a, key), valuesAt(b, key)]
    return ours?.length && theirs?.length && !ours.some((value) => theirs.includes(value))
  })
}

function likeness(a: Branch, b: Branch): number {
  if (kindOf(a) !== kindOf(b) || differInTag(a, b)) return 0
  const [ours, theirs] = [keysOf(a), keysOf(b)]
  const shared = ours.filter((key) => theirs.includes(key)).length
  return ours.length && theirs.length ? shared / (ours.length + theirs.length - shared) : 0.01
}

/** Each member has one match at most, so a member that is new or gone is left without. */
export function matchingBranches(sender: Term, receiver: Term, solver: Solver): Map<Branch, Branch> {
  const matches = new Map<Branch, Branch>()
  const free = new Set(receiver.branches().filter((branch) => isContainer(branch) && !branch.implied))
  const containers = sender.branches().filter(isContainer)
  const unmatched = () => containers.filter((branch) => !matches.has(branch))
  const covers = (other: Branch, branch: Branch) => !solver.isPossible(narrow(branch, { nots: [union(other)] }))
  function match(branch: Branch, other: Branch | undefined): void {
    if (other && !matches.has(branch) && free.delete(other)) matches.set(branch, other)
  }

  const theirKinds = groupBy(free, kindOf)
  for (const [kind, [only, second]] of groupBy(containers, kindOf))
    if (only && !second && theirKinds.get(kind)?.length === 1) match(only, theirKinds.get(kind)?.[0])

  for (const markOf of MARKS) {
    const marked = groupBy(free, markOf)
    for (const branch of unmatched()) {
      const alike = (markOf(branch) && marked.get(markOf(branch))?.filter((other) => free.has(other))) || []
      const sameKind = alike.filter((other) => kindOf(other) === kindOf(branch)).slice(0, 8)
      match(branch, (sameKind.length > 1 && sameKind.find((other) => covers(other, branch))) || sameKind[0])
    }
  }

  const rest = unmatched()
  const guesses = (rest.length * free.size > MOST_GUESSES ? [] : rest)
    .flatMap((branch) => [...free].map((other) => ({ branch, other, score: likeness(branch, other) })))
    .filter(({ score }) => score)
    .map((guess) => ({ ...guess, score: guess.score + (covers(guess.other, guess.branch) ? 0.5 : 0) }))
  for (const { branch, other } of guesses.sort((a, b) => b.score - a.score)) match(branch, other)

  // Several members may have been merged into one.
  for (const branch of unmatched()) {
    const merged = overlapping(branch, receiver).find((other) => !other.implied && covers(other, branch))
    if (merged) matches.set(branch, merged)
  }
  return matches
}
