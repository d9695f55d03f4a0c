// zod's containers of any size, with their members replaced. They accept what zod's do, within the bounds of a parse.

import { andThen, type MaybePromise } from '../maybe-promise.ts'
import { isPlainObject } from '../plain-data.ts'
import { issueLimitOf, parseMembers } from './bounds.ts'
import { rebuild } from './build.ts'
import { checksOf, defOf, type Issue, type Node, type Parsed, type Run, typeOf, valuesOf } from './node.ts'
import { ifValid, parseWith, refuseAs, runOn } from './run.ts'
import { isUnknown } from './structure.ts'

/** Parses one member into the container that `payload` is building. */
function parseInto(payload: Parsed, key: string | number, node: Node, value: unknown, run: Run, to = key): unknown {
  return andThen(parseWith(node, value, run), (member) => {
    for (const issue of member.issues) payload.issues.push({ ...issue, path: [key, ...(issue.path ?? [])] })
    // Assigning to this key would replace the prototype.
    if (to !== '__proto__') payload.value[to] = member.value
  })
}

/** The length past which zod refuses an array without looking at its items. */
export function longestOf(array: Node): number {
  let longest = Infinity
  for (const { check, maximum, length } of checksOf(array)) {
    if (!check.includes('length')) break
    longest = Math.min(longest, Number(maximum ?? length ?? longest))
  }
  return longest
}

export function arrayOf(node: Node, element: Node): Node {
  const longest = longestOf(node)
  return rebuild(node, { element }, (payload, run) => {
    const input = payload.value
    if (!Array.isArray(input) || input.length > longest) return refuseAs(node, payload, run)
    payload.value = Array(input.length)
    return parseMembers(payload, run, input.length, (index) => parseInto(payload, index, element, input[index], run))
  })
}

export function tupleOf(node: Node, items: Node[], rest: Node | undefined): Node {
  if (!rest) return rebuild(node, { items })
  const head = rebuild(node, { items, rest, checks: [] })
  const start = items.length
  return rebuild(node, { items, rest }, (payload, run) => {
    const input = payload.value
    if (!Array.isArray(input)) return refuseAs(node, payload, run)
    payload.value = input.slice(0, start)
    return andThen(runOn(head, payload, run), () =>
      parseMembers(payload, run, input.length - start, (index) =>
        parseInto(payload, start + index, rest, input[start + index], run),
      ),
    )
  })
}

export function objectOf(node: Node, shape: Record<string, Node>, catchall: Node | undefined): Node {
  const checksOthers = catchall && typeOf(catchall) !== 'never' && !(isUnknown(catchall) && !checksOf(catchall).length)
  if (!checksOthers) return rebuild(node, { shape, catchall })
  const head = rebuild(node, { shape, catchall: undefined, checks: [] })
  return rebuild(node, { shape, catchall }, (payload, run) => {
    const input = payload.value
    if (typeof input !== 'object' || !input || Array.isArray(input)) return refuseAs(node, payload, run)
    const keys = keysOf(input).filter((key) => !Object.hasOwn(shape, key))
    return andThen(runOn(head, payload, run), () =>
      parseMembers(payload, run, keys.length, (index) => {
        const key = keys[index] as string
        return parseInto(payload, key, catchall, input[key], run)
      }),
    )
  })
}

const keysOf = (object: object) => Object.keys(object).filter((key) => key !== '__proto__')

/** A key that is refused as text gets a second try as a number. */
export function parseKey(keyType: Node, key: string, run: Run): MaybePromise<Parsed | undefined> {
  return andThen(parseWith(keyType, key, run), (asText) => {
    const isNumeric = asText.issues.length && /^-?\d+(\.\d+)?$/.test(key)
    return isNumeric ? andThen(parseWith(keyType, Number(key), run), ifValid) : ifValid(asText)
  })
}

/** An intersection needs to know every refused key, so the last issue within the limit stands for all that remain. */
function issuesForKeys(record: Node, keys: string[], run: Run): Issue[] {
  const last = issueLimitOf(run) - 1
  return keys.slice(0, last + 1).map((key, index) => ({
    code: 'invalid_key',
    origin: 'record',
    issues: [],
    input: key,
    path: [key],
    inst: record,
    keys: index < last ? [key] : keys.slice(last),
  }))
}

export function recordOf(node: Node, keyType: Node, valueType: Node): Node {
  const def = defOf(node)
  // With listed keys, the schema itself bounds the work.
  if (valuesOf(def.keyType as Node)) return rebuild(node, { keyType, valueType })
  return rebuild(node, { keyType, valueType }, (payload, run) => {
    const input = payload.value
    if (!isPlainObject(input)) return refuseAs(node, payload, run)
    const keys = keysOf(input)
    const refused: string[] = []
    payload.value = {}
    const parseEntry = (key: string) =>
      andThen(parseKey(keyType, key, run), (parsedKey) => {
        // An unknown member of an `extensible` enum cannot be a key.
        if (typeof parsedKey?.value === 'object') return
        if (parsedKey) return parseInto(payload, key, valueType, input[key], run, parsedKey.value)
        if (def.mode === 'loose') payload.value[key] = input[key]
        else refused.push(key)
      })
    return andThen(
      parseMembers(payload, run, keys.length, (index) => parseEntry(keys[index] as string)),
      () => {
        for (const issue of issuesForKeys(node, refused, run)) payload.issues.push(issue)
        return payload
      },
    )
  })
}

/** A `z.set` or `z.map`. Its members are parsed as a list, of values or of entries. */
export function collectionOf(node: Node, keyType: Node | undefined, valueType: Node): Node {
  const Collection = keyType ? Map : Set
  return rebuild(node, { ...(keyType && { keyType }), valueType }, (payload, run) => {
    if (!(payload.value instanceof Collection)) return refuseAs(node, payload, run)
    const members = keyType ? [...payload.value].flat() : [...payload.value]
    const nodeFor = (index: number) => (keyType && index % 2 === 0 ? keyType : valueType)
    payload.value = []
    const parsing = parseMembers(payload, run, members.length, (index) =>
      parseInto(payload, index, nodeFor(index), members[index], run),
    )
    return andThen(parsing, ({ value }) => {
      payload.value = keyType ? new Map() : new Set(value)
      for (let index = 0; keyType && index < value.length; index += 2) payload.value.set(value[index], value[index + 1])
      return payload
    })
  })
}
