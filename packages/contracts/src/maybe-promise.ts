// Steps that wait only if they have to, since each promise costs a turn of the microtask queue.

/** A promise only where user code is asynchronous. */
export type MaybePromise<T> = T | Promise<T>

/** Applies `next` at once to a plain value, and later to a promised one. */
export function andThen<T, U>(value: MaybePromise<T>, next: (value: T) => MaybePromise<U>): MaybePromise<U> {
  return value instanceof Promise ? value.then(next) : next(value)
}

/** What a function gives, as a promise, which rejects if it throws at once. Unlike `async`, it adds no turn to a promise. */
export function promised<T>(give: () => MaybePromise<T>): Promise<T> {
  try {
    return Promise.resolve(give())
  } catch (error) {
    return Promise.reject(error)
  }
}

/** Tries each item in turn, and gives the first result. */
export function firstFound<T, U>(
  items: T[],
  attempt: (item: T) => MaybePromise<U | undefined>,
  from = 0,
): MaybePromise<U | undefined> {
  for (let index = from; index < items.length; index++) {
    const found = attempt(items[index] as T)
    if (found instanceof Promise) return found.then((result) => result ?? firstFound(items, attempt, index + 1))
    if (found) return found
  }
}
