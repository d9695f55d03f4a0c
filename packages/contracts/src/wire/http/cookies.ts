// Cookies are the fields of one header, and are written as those of a query are.

import { cannotWrite, issuesOf } from '../../issue.ts'
import type { MaybePromise } from '../../maybe-promise.ts'
import { writeFields } from './fields.ts'

export const writeCookies = (wire: unknown, verbatim?: readonly string[]): string =>
  writeFields(wire, 'headers')
    .map(([name, value]) => {
      if (/[^!-~]|[;=]/.test(name)) throw cannotWrite('headers', 'No cookie can have this name', [name])
      const text = verbatim?.includes(name) ? (value as string) : encodeURIComponent(value as string)
      if (/[^ -~]|;/.test(text)) throw cannotWrite('headers', 'No cookie can have this value', [name])
      return `${name}=${text}`
    })
    .join('; ')

function throwUnderCookie(thrown: unknown): never {
  for (const { path } of issuesOf(thrown) ?? []) path.unshift('cookie')
  throw thrown
}

/** Puts the issues of a step under the `cookie` header. */
export function aboutCookies<T>(step: () => MaybePromise<T>): MaybePromise<T> {
  try {
    const result = step()
    return result instanceof Promise ? result.catch(throwUnderCookie) : result
  } catch (thrown) {
    throwUnderCookie(thrown)
  }
}
