import { type Check, derived, type Node } from '@routelock/contracts/internal'
import { _toLowerCase, _toUpperCase, _trim, $ZodURL, clone } from 'zod/v4/core'
import { Fingerprints } from './fingerprints.ts'

let builtIn: Fingerprints | undefined

/** zod's own code, which is at hand even if neither version of the contracts is. */
function builtIns(): Fingerprints {
  if (!builtIn) {
    builtIn = new Fingerprints()
    // A format is both a schema and a check.
    const url = new $ZodURL({ type: 'string', check: 'string_format', format: 'url' }) as unknown as Node & Check
    builtIn.name('format:url', undefined, url, url)
    for (const check of [_trim(), _toLowerCase(), _toUpperCase()])
      builtIn.name('overwrite', check._zod.def.tx, url, check as unknown as Check)
  }
  return builtIn
}

// zod's types know only its own view of a schema.
const withoutChecks = (node: Node): Node => clone(node as never, { ...node._zod.def, checks: [] } as never)

function settled<T>(result: T | Promise<T>): T {
  if (!(result instanceof Promise)) return result
  result.catch(() => {})
  throw new Error('The code is asynchronous')
}

/**
 * Runs the code with a fingerprint on a wire value. For an overwrite, it says whether the value
 * stays as it is. It gives `undefined` if the code is not at hand, or gives no answer at once.
 */
export function runCode(id: string, value: unknown, known: Fingerprints[]): boolean | undefined {
  const { owner, check } =
    [...known, builtIns()].map(({ code }) => code.get(id.replace(/ after .*/, ''))).find(Boolean) ?? {}
  if (!owner) return
  const read = (node: Node) => settled(derived(node, 'json', false).node._zod.run({ value, issues: [] }, {}))
  try {
    if (!check) return !read(owner).issues.length
    // The check gets the parsed value, even if the rest of its schema has changed and now objects to it.
    const isLeaf = typeof value !== 'object' && !owner._zod.def.in && !/date|bigint/.test(owner._zod.def.type)
    const input = isLeaf ? value : read(withoutChecks(owner)).value
    const payload = { value: input, issues: [] }
    settled(check._zod.check(payload))
    return id.startsWith('overwrite') ? payload.value === input : !payload.issues.length
  } catch {
    return
  }
}
