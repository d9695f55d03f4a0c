/** The parameters of a media type that choose a form of it, such as `version=2`. */
export function parametersOf(type: string): Map<string, string> {
  const all = Array.from(
    type.matchAll(/;\s*([^\s;=]+)\s*=\s*(?:"([^"]*)"|([^\s;]*))/g),
    ([, name = '', quoted, bare]) => [name.toLowerCase(), quoted ?? bare ?? ''] as const,
  )
  return new Map(all.filter(([name]) => !/^(charset|boundary|q)$/.test(name)))
}
