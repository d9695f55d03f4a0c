// Converting the members of a wire form. A conversion waits only if a schema in it does.
import { issuesOf } from '../issue.ts'
import type { MaybePromise } from '../maybe-promise.ts'
import { isContainer } from '../plain-data.ts'

export type Container = Record<string | number, unknown>

function throwUnder(key: string | number, thrown: unknown): never {
  for (const { path } of issuesOf(thrown) ?? []) path.unshift(key)
  throw thrown
}

/** A container that is being filled with converted members. */
export class Filling {
  private readonly result: Container
  private waiting: Promise<unknown>[] | undefined

  constructor(result: object) {
    this.result = result as Container
  }

  /** Issues are reported under `key`, which is the sender's name for the member. */
  put(name: string | number, key: string | number, convert: (value: unknown) => unknown, value: unknown): void {
    let converted: unknown
    try {
      converted = convert(value)
    } catch (thrown) {
      for (const pending of this.waiting ?? []) pending.catch(() => {})
      throwUnder(key, thrown)
    }
    if (converted instanceof Promise) this.wait(name, key, converted)
    else if (converted !== undefined || name in this.result) this.result[name] = converted
  }

  private wait(name: string | number, key: string | number, pending: Promise<unknown>): void {
    this.waiting ??= []
    this.waiting.push(
      pending.then(
        (settled) => this.put(name, key, () => settled, undefined),
        (thrown) => throwUnder(key, thrown),
      ),
    )
  }

  done(): MaybePromise<unknown> {
    return this.waiting ? Promise.all(this.waiting).then(() => this.result) : this.result
  }
}

/** Joins what the two sides of an intersection have each changed in one wire form. */
export function mergeChanges(given: unknown, left: unknown, right: unknown): unknown {
  if (left === given) return right
  if (right === given || !isContainer(left) || !isContainer(right)) return left
  const before = Object(given)
  if (Array.isArray(left)) return left.map((item, index) => mergeChanges(before[index], item, right[index]))
  const keys = Object.keys({ ...left, ...right }).filter((key) => !(key in before) || (key in left && key in right))
  return Object.fromEntries(keys.map((key) => [key, mergeChanges(before[key], left[key], right[key])]))
}
