import type { MaybePromise } from '../maybe-promise.ts'
import type { PreparedRoute } from '../route/prepared-route.ts'
import type { HeaderValues } from '../wire/http/headers.ts'
import type { Convert, ParseOptions } from '../wire/parse.ts'
import type { Schema } from '../zod/schema.ts'
import type { WriteOptions } from './route-wire.ts'

type Writer<Written> = (
  route: CallerRoute,
  value: unknown,
  toWire: Convert,
  supplied?: readonly string[],
) => MaybePromise<Written>

/** A compiled route has writers only for the parts that it declares. */
export interface Writers {
  params?: Writer<string>
  query?: Writer<string>
  cookies?: Writer<string>
  headers?: Writer<HeaderValues>
}

/** What differs between a route that has its schemas and a compiled one. */
export interface Conversion {
  writers: Writers
  converter(sending: boolean, options: ParseOptions): Convert
  /** A schema of headers or cookies in which some names are optional. */
  leavingOut(schema: Schema, names: readonly string[]): Schema
  /** Throws if the path's resolver does something else for these params than its template says. */
  checkParams?(params: unknown): void
}

export interface CallerRoute extends Omit<PreparedRoute, 'unusual'>, Conversion {
  /** The places that have been warned of. */
  warned: Set<string>
}

/** How a client converts a route's values in one direction. `partOf` names what is being converted, for a warning. */
export function converterFor(
  { route, template, converter, warned }: CallerRoute,
  sending: boolean,
  { maxIssues, onWarning = console.warn }: WriteOptions,
  partOf: () => string,
): Convert {
  return converter(sending, {
    issueLimit: maxIssues,
    warn({ path, declared, words }) {
      const place = [partOf(), ...path]
      if (declared || warned.has(`${place}`)) return
      warned.add(`${place}`)
      onWarning(`Route ${route.method} ${template.text}: ${words(place)}`)
    },
  })
}
