import { characterClasses } from './alphabet.ts'
import { Automaton, type State } from './automaton.ts'
import { Random } from './random.ts'

export interface StringGoal {
  matching: RegExp[]
  failing: RegExp[]
  /** In code points. */
  min: number
  max: number
}

type Found = { text: string } | 'none' | 'unknown'

const MOST_STEPS = 400_000
const automata = new Map<string, Automaton | undefined>()

function automatonOf(regex: RegExp): Automaton | undefined {
  const key = `${regex}`
  if (!automata.has(key)) {
    try {
      automata.set(key, new Automaton(regex))
    } catch {
      // Syntax that the engine knows and the parser does not. The expression is then only tested.
      automata.set(key, undefined)
    }
  }
  return automata.get(key)
}

export function fitsGoal(text: string, { matching, failing, min, max }: StringGoal): boolean {
  const { length } = [...text]
  return (
    length >= min &&
    length <= max &&
    matching.every((regex) => text.search(regex) >= 0) &&
    failing.every((regex) => text.search(regex) < 0)
  )
}

/** Several automata run side by side. */
class Product {
  readonly classes: string[][]
  readonly initial: State[]
  private readonly members: { automaton: Automaton; wanted: boolean }[]
  private readonly goal: StringGoal
  private readonly endings = new Map<string, Found>()

  constructor(goal: StringGoal, approximate: boolean) {
    const usable = (regexes: RegExp[], wanted: boolean) =>
      regexes.flatMap((regex) => {
        const automaton = automatonOf(regex)
        return automaton && (automaton.exact || (approximate && wanted)) ? [{ automaton, wanted }] : []
      })
    this.goal = goal
    this.members = [...usable(goal.matching, true), ...usable(goal.failing, false)]
    this.classes = characterClasses(this.members.flatMap(({ automaton }) => [...automaton.atoms.values()]))
    this.initial = this.members.map(({ automaton }) => automaton.initial)
  }

  step(states: State[], character: string): State[] {
    return this.members.map(({ automaton }, index) => automaton.step(states[index] as State, character))
  }

  /** The shortest ending for a text of `length` that has led to `from`. */
  complete(from: State[], length: number): Found {
    const { min, max } = this.goal
    const key = `${from.map(({ id }) => id)} ${max === Infinity ? Math.min(length, min) : length}`
    if (!this.endings.has(key)) this.endings.set(key, this.search(from, length))
    return this.endings.get(key) as Found
  }

  /** Breadth first, so that none is missed. */
  private search(from: State[], length: number): Found {
    const { min, max } = this.goal
    let layer = [{ states: from, text: '' }]
    let seen = new Set<string>()
    let steps = 0
    for (let size = length; size <= max && layer.length; size++) {
      const done =
        size >= min &&
        layer.find(({ states }) =>
          this.members.every(({ automaton, wanted }, index) => automaton.accepts(states[index] as State) === wanted),
        )
      if (done) return { text: done.text }
      // Below the minimum length, the same states at a greater length are progress.
      if (size < min) seen = new Set()
      const next: typeof layer = []
      for (const { states, text } of layer)
        for (const [character = ''] of this.classes) {
          const after = this.step(states, character)
          const key = after.map(({ id }) => id).join()
          if (
            seen.has(key) ||
            this.members.some(({ automaton, wanted }, index) => automaton.isSettled(after[index] as State, !wanted))
          )
            continue
          seen.add(key)
          if (++steps > MOST_STEPS) return 'unknown'
          next.push({ states: after, text: text + character })
        }
      layer = next
    }
    return 'none'
  }
}

const products = new Map<string, Product>()

/** Many fields have the same rules, and each is asked about many times. */
function productFor(goal: StringGoal, approximate: boolean): Product {
  const key = JSON.stringify([goal.matching.map(String), goal.failing.map(String), goal.min, goal.max, approximate])
  if (!products.has(key)) products.set(key, new Product(goal, approximate))
  return products.get(key) as Product
}

/** The shortest text that meets a goal, or `'none'` when it is proved that no text does. */
export function findString(goal: StringGoal): Found {
  const { matching, failing, min, max } = goal
  if (min > max || matching.some((wanted) => failing.some((unwanted) => `${wanted}` === `${unwanted}`))) return 'none'
  if (min > 2 ** 24) return 'unknown'
  if (fitsGoal('a'.repeat(min), goal)) return { text: 'a'.repeat(min) }
  // Leaving out what is not exact only widens the search, so an empty result is still a proof.
  const product = productFor(goal, false)
  const found = product.complete(product.initial, 0)
  if (typeof found === 'string' || fitsGoal(found.text, goal)) return found
  const random = new Random(0)
  for (let tries = 0; tries < 50; tries++) {
    const text = randomString(goal, random, min + (tries % 12))
    if (text !== undefined && fitsGoal(text, goal)) return { text }
  }
  return 'unknown'
}

/** A random text of about `wanted` characters. It meets the goal, unless an expression had to be approximated. */
export function randomString(goal: StringGoal, random: Random, wanted: number): string | undefined {
  const product = productFor(goal, true)
  let states = product.initial
  let text = ''
  for (let length = 0; length < Math.min(wanted, 200); length++) {
    const shuffled = random.shuffled(product.classes).map((members) => random.pick(members))
    const readableFirst = [/[a-z\d]/i, /[ -~]/, /./su].flatMap((kind) =>
      shuffled.filter((character) => kind.test(character)),
    )
    const next = [...new Set(readableFirst)].find(
      (character) => typeof product.complete(product.step(states, character), length + 1) === 'object',
    )
    if (next === undefined) break
    states = product.step(states, next)
    text += next
  }
  const ending = product.complete(states, [...text].length)
  return typeof ending === 'string' ? undefined : text + ending.text
}
