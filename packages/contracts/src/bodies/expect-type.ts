import { type ValidationError, validationError } from '../issue.ts'
import { matchesType } from '../wire/http/media-type.ts'

export const wrongType = (declared: string): ValidationError =>
  validationError('headers', 'invalid_content_type', `Expected ${declared}`, ['content-type'])

/** Keeps a proxy's error page from being read as the declared body. */
export function expectType(response: Response, declared: string): void {
  if (!matchesType(declared, response.headers.get('content-type'))) throw wrongType(declared)
}
