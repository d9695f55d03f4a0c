import { isContainer } from '../../plain-data.ts'

/** Text has no spelling for such a value, so its field is left out. */
export const writesNothing = (wire: unknown): boolean =>
  wire == null || (isContainer(wire) && Object.values(wire).every(writesNothing))
