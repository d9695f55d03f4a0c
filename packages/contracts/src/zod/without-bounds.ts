import { rebuild } from './build.ts'
import { type Check, checksOf, defOf, type Node } from './node.ts'

const BUILT_IN = /length|_than|_format|multiple_of|size|mime_type|keywords/

/** Being whole gives a number its type. A format with a function of its own, or that rewrites its value, is code. */
const isBound = ({ check, format, fn, pattern, normalize }: Check['_zod']['def']) =>
  BUILT_IN.test(check) && format !== 'safeint' && !(fn && !pattern) && !normalize

/** A schema without zod's own bounds, lengths, patterns and formats, and that strips where it would refuse keys. */
export function withoutBounds(node: Node): Node {
  const def = defOf(node)
  const own = def as unknown as Check['_zod']['def']
  const isStrict = def.catchall && defOf(def.catchall).type === 'never'
  if (!isStrict && ![own, ...checksOf(node)].some(isBound)) return node
  const checks = def.checks?.filter(({ _zod }) => !isBound(_zod.def) || /^u?int32/.test(`${_zod.def.format}`))
  const isWhole = def.type === 'number' && /int/.test(`${def.format}`)
  // A format such as `z.email()` is its own first check.
  const isUnchecked = isBound(own) && !isWhole
  const copy = rebuild(node, {
    checks,
    ...(isStrict && { catchall: undefined }),
    ...(isWhole && { format: 'safeint' }),
    ...(isUnchecked && { check: undefined }),
  })
  if (isUnchecked) (copy as unknown as Check)._zod.check = () => {}
  return copy
}
