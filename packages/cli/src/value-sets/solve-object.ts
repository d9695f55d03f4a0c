import type { Json } from '@routelock/openapi/internal-json-schema'
import { admits } from './admits.ts'
import { and, exactly, memberOf, narrow, not, STRING, withMember } from './algebra.ts'
import { firstOf, type Outcome, type Solve, subsets } from './outcome.ts'
import { ANY, type Branch, type KeyRule, NEVER } from './term.ts'

const MOST_RULES = 8

const knownKeys = ({ fields, required = [] }: Branch) => [...new Set([...required, ...(fields?.keys() ?? [])])]

export function solveObject(branch: Branch, solve: Solve): Outcome {
  const [need, ...others] = branch.some ?? []
  if (!need) return fill(branch, solve)
  const withKey = (key: string) =>
    solveObject(narrow({ ...branch, some: others }, withMember(key, need.value)) as Branch, solve)
  const known = knownKeys(branch).filter((key) => need.name.branches().some((names) => admits(names, key) !== false))
  return firstOf(
    [() => firstOf(known, withKey), () => withNewKey(branch, knownKeys(branch), need, others, solve, withKey)],
    (attempt) => attempt(),
  )
}

/** Tries one new key from each class of names that the rules tell apart. Within a class, any key does as well as another. */
function withNewKey(
  branch: Branch,
  taken: string[],
  need: KeyRule,
  others: KeyRule[],
  solve: Solve,
  attempt: (key: string) => Outcome,
): Outcome {
  const { each = [] } = branch
  const rules = [...each, ...others.map(({ name }) => ({ name, value: ANY }))]
  const forbidden = rules.filter(({ value }) => value === NEVER).map(({ name }) => not(name))
  const open = rules.filter(({ value }) => value !== NEVER)
  if (open.length > MOST_RULES) return 'unknown'
  const free = and(STRING, need.name, not(exactly(taken)), ...forbidden)
  return firstOf(subsets(open.length), (fitted) => {
    const value = and(need.value, ...open.filter((_, index) => fitted[index]).map((rule) => rule.value))
    if (solve(value) === 'empty') return 'empty'
    const key = solve(and(free, ...open.map(({ name }, index) => (fitted[index] ? name : not(name)))))
    return typeof key === 'string' ? key : attempt(key.value as string)
  })
}

function fill(branch: Branch, solve: Solve): Outcome {
  const { required = [], min, max } = branch
  if (required.length > max) return 'empty'
  const members = new Map<string, Json>()
  let isSure = true
  // The last constraint to be added is the likeliest to leave nothing.
  for (const key of required.toReversed()) {
    const outcome = solve(memberOf(branch, key))
    if (outcome === 'empty') return outcome
    if (outcome === 'unknown') isSure = false
    else members.set(key, outcome.value)
  }
  if (!isSure) return 'unknown'

  const add = (key: string): Outcome => {
    const outcome = solve(memberOf(branch, key))
    if (typeof outcome === 'object') members.set(key, outcome.value)
    isSure &&= outcome !== 'unknown'
    return outcome
  }
  const known = knownKeys(branch)
  for (const key of known) if (members.size < min && !members.has(key)) add(key)
  while (members.size < min) {
    const outcome = withNewKey(branch, [...known, ...members.keys()], { name: ANY, value: ANY }, [], solve, add)
    if (typeof outcome === 'string') return isSure ? outcome : 'unknown'
  }
  const order = [...new Set([...(branch.fields?.keys() ?? []), ...members.keys()])].filter((key) => members.has(key))
  return { value: Object.fromEntries(order.map((key) => [key, members.get(key) as Json])) }
}
