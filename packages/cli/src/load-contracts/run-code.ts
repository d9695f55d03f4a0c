import { defOf, inspect } from '@routelock/contracts/internal'
import { _toLowerCase, _toUpperCase, _trim, $ZodURL } from 'zod/v4/core'
import { Fingerprints } from './fingerprints.ts'

let builtIn: Fingerprints | undefined

/** zod's own code, which is at hand even if neither version of the contracts is. */
function builtIns(): Fingerprints {
  if (!builtIn) {
    builtIn = new Fingerprints()
    const checks = [_trim(), _toLowerCase(), _toUpperCase()]
    const url = inspect(new $ZodURL({ type: 'string', check: 'string_format', format: 'url', checks })).node
    const [format, ...overwrites] = inspect(url).checks
    builtIn.name('format:url', undefined, url, format)
    for (const check of overwrites) builtIn.name('overwrite', check.def.tx, url, check)
  }
  return builtIn
}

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
  try {
    if (!check) return !settled(inspect(owner).read(value)).issues.length
    // The check gets the parsed value, even if the rest of its schema has changed and now objects to it.
    const isLeaf = typeof value !== 'object' && !defOf(owner).in && !/date|bigint/.test(defOf(owner).type)
    const input = isLeaf ? value : settled(inspect(owner).read(value, { withChecks: false })).value
    const payload = { value: input, issues: [] }
    settled(check.run(payload))
    return id.startsWith('overwrite') ? payload.value === input : !payload.issues.length
  } catch {
    return
  }
}
