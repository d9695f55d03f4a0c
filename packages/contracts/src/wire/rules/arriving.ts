import { isContainer } from '../../plain-data.ts'
import type { Mode } from '../rule.ts'

const holdsUndefined = (wire: unknown): boolean =>
  isContainer(wire) ? Object.values(wire).some(holdsUndefined) : wire === undefined

/** Unchanged subtrees are reused, because the parse cache is keyed by identity. */
function withoutUndefined(wire: unknown): unknown {
  if (!isContainer(wire) || !holdsUndefined(wire)) return wire
  if (Array.isArray(wire)) return wire.map((item) => withoutUndefined(item) ?? null)
  const defined = Object.entries(wire).filter(([, member]) => member !== undefined)
  return Object.fromEntries(defined.map(([key, member]) => [key, withoutUndefined(member)]))
}

/** A wire form as it arrives, without the keys that are `undefined`. In text, they are gone already. */
export const asArriving = (wire: unknown, { place }: Pick<Mode, 'place'>): unknown =>
  place === 'json' ? withoutUndefined(wire) : wire
