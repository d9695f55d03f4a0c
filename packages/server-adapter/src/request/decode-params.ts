import { decodeIfValid, validationError } from '@routelock/contracts/internal-http'

/** What the router has matched for each param, still encoded. */
export interface Segments {
  names: string[]
  values: (string | string[])[]
}

function decodeParam(name: string, encoded: string): string {
  let text = encoded
  try {
    if (encoded.includes('%')) text = decodeURIComponent(encoded)
  } catch {
    throw validationError('params', 'invalid_encoding', 'The percent-encoding is not valid UTF-8', [name])
  }
  if (text === '' || text === '.' || text === '..')
    throw validationError('params', 'invalid_value', 'A param cannot be "", "." or ".."', [name])
  return text
}

/** The params as text, from the segments that the router has matched. */
export function decodeParams(names: string[], values: (string | string[])[]): Record<string, string | string[]> {
  const params: Record<string, string | string[]> = {}
  for (let index = 0; index < names.length; index++) {
    const name = names[index] as string
    const value = values[index] as string | string[]
    params[name] =
      typeof value === 'string' ? decodeParam(name, value) : value.map((segment) => decodeParam(name, segment))
  }
  return params
}

const isScalar = (value: unknown) => typeof value === 'string' || typeof value === 'number' || typeof value === 'bigint'

/**
 * The segments that a handler is to get. A hook may replace a param, as to pin a caller to its own tenant, and a native
 * route would get that. What is no text, such as a row that the hook has loaded, is the hook's own.
 */
export function asRewritten({ names, values }: Segments, shown: unknown): Segments['values'] {
  let rewritten = values
  for (let index = 0; shown && index < names.length; index++) {
    const [own, sent] = [Object(shown)[names[index] as string], values[index]]
    if (own === sent) continue
    if (
      typeof sent === 'string'
        ? isScalar(own) && `${own}` !== decodeIfValid(sent)
        : Array.isArray(own) && own.every(isScalar)
    )
      rewritten = rewritten.with(index, Array.isArray(own) ? own.map(encodeURIComponent) : encodeURIComponent(own))
  }
  return rewritten
}

/** Adds a route's params to those that a framework has from the mount path, and says whether they could be decoded. */
export function showParams(request: { params?: unknown }, { names, values }: Segments): boolean {
  try {
    request.params = { ...Object(request.params), ...decodeParams(names, values) }
    return true
  } catch {
    // The pipeline refuses such a path before any guard runs.
    return false
  }
}
