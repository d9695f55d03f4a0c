import type { Adapt } from './derive.ts'
import { anything, chain, coreOf, isContainer, type Node } from './node.ts'

function acceptsEmptyText(field: Node): boolean {
  const result = field._zod.run({ value: '', issues: [] }, { async: true })
  if (!(result instanceof Promise)) return !result.issues.length
  // Only text that passed the synchronous checks gets this far. The real parse reports what follows.
  result.catch(() => {})
  return true
}

/**
 * Reads fields as a browser's `<form>` writes them. An input left empty is absent, unless its schema
 * takes empty text. With `checkboxes`, `on` is true and a required boolean that is absent is false.
 */
export const asBrowsersWrite =
  (checkboxes: boolean): Adapt =>
  (derived, declared) => {
    const { shape } = declared._zod.def
    const object = derived._zod.def.out
    if (!shape || !object) return derived
    return chain(
      anything,
      (value) => {
        if (!isContainer(value) || Array.isArray(value)) return value
        const fields = Object.assign(Object.create(null), value)
        for (const [key, field] of Object.entries(shape)) {
          if (fields[key] === '' && !acceptsEmptyText(object._zod.def.shape?.[key] as Node)) delete fields[key]
          if (!checkboxes || coreOf(field).type !== 'boolean') continue
          if (fields[key] === 'on') fields[key] = 'true'
          else if (field._zod.def.type === 'boolean') fields[key] ??= 'false'
        }
        return fields
      },
      derived,
    )
  }
