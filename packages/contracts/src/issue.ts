/** One way in which a value breaks its contract. */
export interface ValidationIssue {
  in: 'params' | 'query' | 'headers' | 'body'
  path: (string | number)[]
  message: string
}

/** The `type` of the problem document with which the server refuses invalid input. */
export const INVALID_REQUEST_TYPE = 'urn:routelock:invalid-request'

export type Part = ValidationIssue['in']

/** Thrown inside the packages when a value breaks its contract. It is no `Error`: bad input needs no stack trace. */
export interface Breach {
  '~issues': ValidationIssue[]
}

export function breach(part: Part, message: string, path: ValidationIssue['path'] = []): Breach {
  return { '~issues': [{ in: part, path, message }] }
}

/** The issues of a caught value, if it is a breach. */
export function issuesOf(thrown: unknown): ValidationIssue[] | undefined {
  return (thrown as Partial<Breach> | undefined)?.['~issues']
}

/** The same, where a schema's own code may throw on a value. Then that is the issue. */
export const issuesIn = (thrown: unknown, part: Part): ValidationIssue[] =>
  issuesOf(thrown) ?? [{ in: part, path: [], message: `${thrown}` }]
