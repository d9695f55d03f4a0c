/** One way in which a value breaks its contract. */
export interface ValidationIssue {
  in: 'params' | 'query' | 'headers' | 'body'
  path: (string | number)[]
  message: string
}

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

/** The same, but a schema's own code may also throw on a value, and then that is the issue. */
export const issuesIn = (thrown: unknown, part: Part): ValidationIssue[] =>
  (issuesOf(thrown) ?? issuesOf(breach(part, `${thrown}`))) as ValidationIssue[]
