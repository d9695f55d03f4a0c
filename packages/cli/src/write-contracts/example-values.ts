/** Some documents give JSON as text. */
export function readingsOf(example: unknown): unknown[] {
  try {
    return typeof example === 'string' ? [example, JSON.parse(example)] : [example]
  } catch {
    return [example]
  }
}

/** The reading that is most likely meant. */
export const asValue = (example: unknown): unknown =>
  readingsOf(example).find((reading) => typeof reading === 'object') ?? example
