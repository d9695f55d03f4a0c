import { forStatus, type PreparedResponse, type PreparedRoute } from '@routelock/contracts/internal'

/** The declaration that a response has to match. Of a `media` body, it has the member for the response's type. */
export function declaredFor({ responses }: PreparedRoute, { status, headers }: Response): PreparedResponse | undefined {
  const declared = forStatus(responses, status)
  const body = declared?.body?.readerFor?.(headers.get('content-type'))
  return body ? { ...declared, body } : declared
}
