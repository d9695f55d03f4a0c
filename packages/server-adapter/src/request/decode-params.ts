import { validationError } from '@routelock/contracts/internal-http'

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

/** Adds a route's params to those that a framework has from the mount path, and says whether they could be decoded. */
export function showParams(
  request: { params?: unknown },
  { names, values }: { names: string[]; values: (string | string[])[] },
): boolean {
  try {
    request.params = { ...Object(request.params), ...decodeParams(names, values) }
    return true
  } catch {
    // The pipeline refuses such a path before any guard runs.
    return false
  }
}
