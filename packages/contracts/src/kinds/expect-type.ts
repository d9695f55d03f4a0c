import { breach } from '../issue.ts'
import { matchesType } from '../wire/media-type.ts'

/** Keeps a proxy's error page from being read as the declared body. */
export function expectType(response: Response, declared: string): void {
  if (!matchesType(declared, response.headers.get('content-type')))
    throw breach('headers', `Expected ${declared}`, ['content-type'])
}
