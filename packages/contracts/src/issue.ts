/** One way in which a value breaks its contract. */
export interface Issue {
  in: 'params' | 'query' | 'headers' | 'body'
  path: (string | number)[]
  message: string
}

export type Part = Issue['in']

/** Thrown inside the packages when a value breaks its contract. It is no `Error`: bad input needs no stack trace. */
export interface Breach {
  '~issues': Issue[]
}

export function breach(part: Part, message: string, path: Issue['path'] = []): Breach {
  return { '~issues': [{ in: part, path, message }] }
}

/** The issues of a caught value, if it is a breach. */
export function issuesOf(thrown: unknown): Issue[] | undefined {
  return (thrown as Partial<Breach> | undefined)?.['~issues']
}
