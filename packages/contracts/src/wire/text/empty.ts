import { isContainer } from '../../plain-data.ts'

/** Text has no spelling for such a value, so its field is left out. */
export const writesNothing = (wire: unknown): boolean =>
  wire == null || (isContainer(wire) && Object.values(wire).every(writesNothing))

/** Whether text would lose an entry whose key no schema declares, or read that key as another. */
export const losesEntry = (key: string, wire: unknown): boolean =>
  wire !== undefined && (writesNothing(wire) || /^$|[[\]]/.test(key))
