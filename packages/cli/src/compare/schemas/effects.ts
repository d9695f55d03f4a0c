// Whether a schema has code of some kind at any depth.
import { childrenOf, type Linked } from '../../read-openapi/linked.ts'

function holding(isWanted: (effect: string) => boolean): (schema: Linked) => boolean {
  const free = new WeakSet<Linked>()
  return (schema) => {
    const parts = new Set([schema])
    for (const part of parts) {
      if (free.has(part)) continue
      if (part['x-routelock']?.effects?.some(isWanted)) return true
      for (const child of childrenOf(part)) parts.add(child)
    }
    for (const part of parts) free.add(part)
    return false
  }
}

/** Whether an effect makes a schema accept other values than its description says. */
export const isApproximating = (effect: string): boolean => !/^(transform|comma-separated|json-text)/.test(effect)

export const holdsApproximation: (schema: Linked) => boolean = holding(isApproximating)

export const holdsConversion: (schema: Linked) => boolean = holding((effect) => /^(transform|codec|pipe)/.test(effect))
