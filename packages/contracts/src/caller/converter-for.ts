import type { PreparedRoute } from '../route/prepare.ts'
import { exposureWarning } from '../wire/exposure.ts'
import { type Convert, converter, derived, derivedOpen } from '../wire/parse.ts'
import type { WriteOptions } from './route-wire.ts'

const droppedWarning = (path: string[], key: string) =>
  `${path.join('.')} has a key that this client does not know, ${JSON.stringify(key.slice(0, 80))}. Such keys are dropped.`

const warned = new WeakMap<PreparedRoute, Set<string>>()

/** How a client converts a route's values in one direction. `partOf` names what is being converted, for a warning. */
export function converterFor(
  prepared: PreparedRoute,
  sending: boolean,
  { maxIssues, onWarning = console.warn }: WriteOptions,
  partOf: () => string,
): Convert {
  const { route, template } = prepared
  return converter(route.extensible ? derivedOpen : derived, sending, {
    issueLimit: maxIssues,
    warn({ path, declared, dropped }) {
      const place = [partOf(), ...path]
      const places = warned.get(prepared) ?? new Set()
      if (declared || places.has(`${place}`)) return
      warned.set(prepared, places.add(`${place}`))
      const warning = dropped === undefined ? exposureWarning(place) : droppedWarning(place, dropped)
      onWarning(`Route ${route.method} ${template.text}: ${warning}`)
    },
  })
}
