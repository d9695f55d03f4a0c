import type { Code } from '@routelock/contracts/internal-compile'
import { asCopy, freeNames } from '../load-contracts/canonical-code.ts'
import { closureOf, defaultOf } from '../load-contracts/closure.ts'

/** What Node has and a browser lacks. */
const ONLY_IN_NODE = /^(Buffer|process|require|global|setImmediate)$/

function sourceOf(code: unknown): string | undefined {
  const source = Function.prototype.toString.call(code)
  const { name } = code as { name: string }
  const { scopes, bound } = closureOf(code)
  if (source.includes('[native code]'))
    return !bound && /^\w+$/.test(name) && Object(globalThis)[name] === code ? name : undefined
  const copy = asCopy(source)
  const isGlobal = (free: string) =>
    free in globalThis && !ONLY_IN_NODE.test(free) && !scopes.some((scope) => Object.hasOwn(scope, free))
  // The minifier escapes `</script` already, and leaves control characters in a template as they are.
  return copy && !/\p{Cc}/u.test(copy.replaceAll('\n', '')) && freeNames(copy).every(isGlobal) ? copy : undefined
}

export const copyingCode: Code = { sourceOf, defaultOf }
