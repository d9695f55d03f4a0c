import { outlineOf } from '../zod/outline.ts'
import type { Route } from './route.ts'

interface Narrowed {
  '~reads'?: string
  '~whole'?: object
  '~masks'?: object
}

/** FNV-1a, which is short enough for each compiled route to carry. It hides nothing, and need not. */
function hash(text: string): string {
  let sum = 0x811c9dc5
  for (let index = 0; index < text.length; index++) sum = Math.imul(sum ^ text.charCodeAt(index), 0x01000193)
  return (sum >>> 0).toString(36)
}

/**
 * Names the form in which a route reads its responses, for query keys. A narrowed route has the name of the whole one, a
 * space, and then its own. A route that an older release compiled has none.
 */
export function readsOf(route: Route): string {
  const { '~reads': compiled = '', '~whole': whole, '~masks': masks } = route as Narrowed
  const [name, own = ''] =
    '~wire' in route ? compiled.split(' ') : [hash(`${!!route.extensible}${outlineOf(whole ?? route.responses)}`)]
  return `${name} ${masks ? hash(own + JSON.stringify(masks)) : own}`.trimEnd()
}
