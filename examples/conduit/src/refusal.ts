/** An error in RealWorld's shape. */
export const refusal = <Status extends 401 | 403 | 404 | 422>(
  status: Status,
  ...messages: string[]
): { status: Status; body: { errors: { body: string[] } } } => ({
  status,
  body: { errors: { body: messages } },
})

/** Thrown wherever a request turns out to be wrong. The service's `mapError` answers with its reply. */
export class Refused extends Error {
  readonly reply: ReturnType<typeof refusal>

  constructor(...reasons: Parameters<typeof refusal>) {
    super(reasons.join(' '))
    this.reply = refusal(...reasons)
  }
}

export function found<Row>(row: Row | undefined, what: string): Row {
  if (!row) throw new Refused(404, `${what} not found`)
  return row
}

export function refuseAny(problems: string[]): void {
  if (problems.length) throw new Refused(422, ...problems)
}

/** RealWorld's document allows empty text, so blank fields are refused here and not by the contracts. */
export const blanksIn = (fields: Record<string, unknown>): string[] =>
  Object.entries(fields).flatMap(([name, value]) =>
    typeof value === 'string' && !value.trim() ? `${name} can't be blank` : [],
  )
