import type { PreparedRoute } from '../route/prepare.ts'
import type { Convert, ParseOptions } from '../wire/parse.ts'
import type { Schema } from '../zod/schema.ts'
import type { WriteOptions } from './route-wire.ts'

/** What differs between a route that has its schemas and a compiled one. */
export interface Conversion {
  converter(sending: boolean, options: ParseOptions): Convert
  /** A schema of headers or cookies in which some names are optional. */
  leavingOut(schema: Schema, names: readonly string[]): Schema
  /** Throws if the path's resolver does something else for these params than its template says. */
  checkParams?(params: unknown): void
  /** Words the warning that only a pipe can give. No such pipe is compiled. */
  unstrippedKeysWarning?(path: string[]): string
}

export interface CallerRoute extends PreparedRoute, Conversion {
  /** The places that have been warned of. */
  warned: Set<string>
}

const droppedWarning = (path: string[], key: string) =>
  `${path.join('.')} has a key that this client does not know, ${JSON.stringify(key.slice(0, 80))}. Such keys are dropped.`

/** How a client converts a route's values in one direction. `partOf` names what is being converted, for a warning. */
export function converterFor(
  { route, template, converter, warned, unstrippedKeysWarning }: CallerRoute,
  sending: boolean,
  { maxIssues, onWarning = console.warn }: WriteOptions,
  partOf: () => string,
): Convert {
  return converter(sending, {
    issueLimit: maxIssues,
    warn({ path, declared, dropped }) {
      const place = [partOf(), ...path]
      if (declared || warned.has(`${place}`)) return
      warned.add(`${place}`)
      onWarning(
        `Route ${route.method} ${template.text}: ${dropped === undefined ? unstrippedKeysWarning?.(place) : droppedWarning(place, dropped)}`,
      )
    },
  })
}
