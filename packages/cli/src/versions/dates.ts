// Which dates an API knows, and which its clients send.
import { type Api, NO_FIELDS, type Operation } from '../read-openapi/api.ts'
import { NO_DATE } from './recorded.ts'

const PARAMETER = 'api-version'

/** Oldest first. */
export const datesOf = ({ history, operations }: Api): string[] =>
  history?.versions.map(({ date }) => date) ?? [...new Set(operations.flatMap(({ version }) => version ?? []))].sort()

export const newestOf = (api: Api): string => datesOf(api).at(-1) ?? NO_DATE

/** An API for the callers that an earlier one could have had. */
export const asLastKnown = (api: Api, earlier: Api): Api => api.history?.at(newestOf(earlier)) ?? api

/** A date for a new version: today, unless that is no later than the newest. */
export function dateAfter(newest: string): string {
  const time = Math.max(Date.now(), newest ? Date.parse(newest) + 86_400_000 : 0)
  return new Date(time).toISOString().slice(0, 10)
}

/** An export shows a route's date as a parameter, which no contract declares. */
export function withoutDateParameter(operation: Operation): Operation {
  const { list, schema } = operation.query
  const others = list.filter(({ name }) => name !== PARAMETER)
  if (!operation.version || others.length === list.length) return operation
  const { [PARAMETER]: _, ...properties } = schema.properties ?? {}
  const required = schema.required?.filter((name) => name !== PARAMETER) ?? []
  const isEmpty = !others.length && Object.keys(schema).every((key) => key in NO_FIELDS.schema)
  return { ...operation, query: isEmpty ? NO_FIELDS : { list: others, schema: { ...schema, properties, required } } }
}

/** To a document of another tool, the date is a parameter like any other. */
export function withoutDateParameters(...both: [Api, Api]): [Api, Api] {
  if (!both.every(({ exact }) => exact)) return both
  const [before, after] = both.map((api) =>
    api.history ? api : { ...api, operations: api.operations.map(withoutDateParameter) },
  )
  return [before as Api, after as Api]
}
