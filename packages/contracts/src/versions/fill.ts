// The object that a `fill` function gets. The compiler cannot check its annotation, so each field that it reads is checked here.
import type { MaybePromise } from '../maybe-promise.ts'
import type { Exception } from '../wire/derive.ts'
import { orOpen } from '../wire/extensible/passing-on.ts'
import { closedReader, openReader, stopShort } from '../wire/tools/as-sent.ts'
import { rebuild } from '../zod/build.ts'
import { isReduced } from '../zod/copies.ts'
import { kindOf } from '../zod/kinds.ts'
import { absenceOf, defOf, type Node } from '../zod/node.ts'
import { type DatedField, fieldsAt, type MarkOf } from './marks.ts'

class StaleFill extends Error {}

const withDefaults: Exception = (node, walk) =>
  /^(default|prefault)$/.test(kindOf(node)) ? undefined : stopShort(node, walk)

const readClosed = /* @__PURE__ */ closedReader(withDefaults)
const readOpen = /* @__PURE__ */ openReader(withDefaults)

/** Reads the object as it was sent, with the defaults that its receiver will fill in. */
export function fillReader(object: Node): (wire: unknown) => MaybePromise<unknown> {
  const { catchall } = defOf(object)
  // A strict side of an intersection has been sent with the other side's keys.
  const reader = catchall && kindOf(catchall) === 'never' ? rebuild(object, { catchall: undefined }) : object
  return (wire) =>
    orOpen(
      () => readClosed(reader, 'json', wire),
      () => readOpen(reader, 'json', wire),
    )
}

/** Makes a function that guards a value of `object`, as of the version that has removed the field `key`. */
export function fillGuard(object: Node, key: string, { version }: MarkOf<'removed'>): (value: object) => object {
  const fields = new Map<unknown, DatedField>(fieldsAt(object, version.date).map((field) => [field.name, field]))
  const [isLoose, mayHaveLostFields] = [!!defOf(object).catchall, isReduced(object)]

  function problemWith(name: string): string | undefined {
    const field = fields.get(name)
    if (field) return mayHaveLostFields && absenceOf(field.schema) === 'kept' ? 'is optional here' : undefined
    const isProbe = name in Object.prototype || name === 'toJSON' || name === 'then'
    return isProbe || (isLoose && !mayHaveLostFields) ? undefined : `its object lacks as of ${version.date}`
  }

  const handler: ProxyHandler<object> = {
    get(value, name) {
      const problem = typeof name === 'string' && problemWith(name)
      if (!problem) return value[name as keyof object]
      throw new StaleFill(
        `The fill function of ${key} reads ${name as string}, which ${problem}. Leave ${key} out of this object too, or give it a fill that fits.`,
      )
    },
  }
  return (value) => new Proxy(value, handler)
}

/** It passes for any value, a few properties or calls deep, so that a function goes on to read what it reads. */
function placeholder(depth: number): unknown {
  const deeper = () => (depth ? placeholder(depth - 1) : undefined)
  return new Proxy(() => {}, { get: (_, name) => (name === Symbol.toPrimitive ? () => 1 : deeper()), apply: deeper })
}

/** Throws if `pick`, `omit` or `partial` has taken away what a `fill` function reads. It calls the function to see. */
export function expectFillToFit(object: Node, key: string, mark: MarkOf<'removed'>): void {
  if (typeof mark.fill !== 'function' || !isReduced(object)) return
  try {
    mark.fill(fillGuard(object, key, mark)(placeholder(4) as object))
  } catch (error) {
    if (error instanceof StaleFill) throw error
  }
}
