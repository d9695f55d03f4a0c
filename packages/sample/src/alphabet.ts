const range = (from: number, to: number) =>
  Array.from({ length: to - from + 1 }, (_, index) => String.fromCodePoint(from + index))

const READABLE = [...range(97, 122), ...range(48, 57), ...range(65, 90)]

/** In order of preference. The last few stand for all that `.`, `\s` and case folding treat specially. */
const COMMON = [...new Set([...READABLE, ...'-_.', ...range(32, 126), ...range(0, 127), ...'é\u00a0\u2028ſ\u212a😀'])]

let everyCharacter: string | undefined
const edgeCache = new WeakMap<RegExp, string[]>()

/** The characters at which an atom's answer changes. The engine itself is asked, so flags and `\p` are exact. */
function edgesOf(atom: RegExp): string[] {
  if (!/[^ -~]|\\[pP]|\\x[^0-7]|\\u(?!00[0-7]|\{[0-7]?.\})|\\[0-7]{3}/.test(atom.source)) return []
  let edges = edgeCache.get(atom)
  if (!edges) {
    everyCharacter ??= [...range(0x80, 0xd7ff), ...range(0xe000, 0x10ffff)].join('')
    const text = everyCharacter
    const whole = (index: number) =>
      String.fromCodePoint(text.codePointAt(/[\udc00-\udfff]/.test(text.charAt(index)) ? index - 1 : index) ?? 0x80)
    const runs = [...text.matchAll(new RegExp(`(?:${atom.source}){1,4096}`, `${atom.flags}g`))]
    edges = runs.flatMap(({ index, 0: run }) => [whole(index), whole(index + run.length)])
    edgeCache.set(atom, edges)
  }
  return edges
}

/** Groups characters that no atom tells apart. One from each group stands for every character there is. */
export function characterClasses(atoms: RegExp[]): string[][] {
  const classes = new Map<string, string[]>()
  for (const character of new Set([...COMMON, ...atoms.flatMap(edgesOf)])) {
    const answers = atoms.map((atom) =>
      (atom.unicode ? [character] : character.split('')).map((unit) => Number(atom.test(unit))).join(''),
    )
    const key = `${character.length} ${answers}`
    const members = classes.get(key)
    if (!members) classes.set(key, [character])
    else if (READABLE.includes(character)) members.push(character)
  }
  return [...classes.values()]
}
