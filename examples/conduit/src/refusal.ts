/** An error in RealWorld's shape. */
export const refusal = <Status extends 401 | 403 | 404 | 422>(
  status: Status,
  ...messages: string[]
): { status: Status; body: { errors: { body: string[] } } } => ({
  status,
  body: { errors: { body: messages } },
})

/** RealWorld's document allows empty text, so blank fields are refused here and not by the contracts. */
export const blanksIn = (fields: Record<string, unknown>): string[] =>
  Object.entries(fields).flatMap(([name, value]) =>
    typeof value === 'string' && !value.trim() ? `${name} can't be blank` : [],
  )
