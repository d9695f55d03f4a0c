const WIDTH = 100

/** Under this key, an object may say how many blank lines come before each member. */
export const GAPS: unique symbol = Symbol('gaps')

/** JSON with one property on each line and short leaves kept whole, so that a diff shows one line for one change. */
export function formatJson(value: unknown, indent = ''): string {
  if (typeof value !== 'object' || !value) return JSON.stringify(value)
  const isList = Array.isArray(value)
  const { [GAPS]: gaps } = value as { [GAPS]?: Map<string, number> }
  const members = Object.entries(value).map(
    ([key, member]) => `${isList ? '' : `${JSON.stringify(key)}: `}${formatJson(member, `${indent}  `)}`,
  )
  const [open, close] = isList ? '[]' : '{}'
  const line = isList || !members.length ? `${open}${members.join(', ')}${close}` : `{ ${members.join(', ')} }`
  const isLeaf = Object.values(value).every(
    (member) =>
      typeof member !== 'object' ||
      !member ||
      (Array.isArray(member) && member.every((item) => typeof item !== 'object')),
  )
  if (isLeaf && line.length <= WIDTH && !gaps) return line
  const lines = Object.keys(value).map(
    (key, index) => `${'\n'.repeat(gaps?.get(key) ?? 0)}${indent}  ${members[index]}`,
  )
  return `${open}\n${lines.join(',\n')}\n${indent}${close}`
}
