import { defOf, inspect, type Node } from '@routelock/contracts/internal'
import { room, take, writeAny, writeDate, writeScalar, writeString } from './json-writer.ts'

const LEAF_WRITERS: Record<string, string> = {
  string: 'writeString',
  bigint: 'writeString',
  template_literal: 'writeString',
  number: 'writeScalar',
  boolean: 'writeScalar',
  enum: 'writeScalar',
  literal: 'writeScalar',
  date: 'writeDate',
}

/** Statements that write constant text, four bytes at a time. The text becomes numbers, so it cannot become code. */
function constant(text: string): string {
  const encoded = new TextEncoder().encode(text)
  const padded = new Uint8Array(Math.ceil(encoded.length / 4) * 4)
  padded.set(encoded)
  const source = new DataView(padded.buffer)
  const stores = Array.from(
    { length: padded.length / 4 },
    (_, index) => `out.setInt32(at + ${index * 4}, ${source.getInt32(index * 4, true)}, true);`,
  )
  return `out = room(at + ${padded.length}); ${stores.join(' ')} at += ${encoded.length};`
}

/**
 * Compiles a function that writes the output of a schema's sending parse as JSON, knowing its keys
 * and types beforehand. That output has been validated and stripped, and the schema holds no user code
 * that could have changed it, so nothing is checked here.
 * It pays only on lists, so a schema without one gives `undefined`, as does a runtime without `eval`.
 */
export function compileSerializer(root: Node): ((wire: unknown) => string | Uint8Array) | undefined {
  const names = new Map<Node, string>()
  const functions: string[] = []
  let hasList = false

  function writerFor(node: Node): string {
    const def = defOf(node)
    const inner = inspect(node).inner
    if (inner && def.type !== 'nullable' && def.type !== 'lazy') return writerFor(inner)
    const hasFixedKeys = def.shape && (!def.catchall || defOf(def.catchall).type === 'never')
    if (!inner && !def.element && !hasFixedKeys) return LEAF_WRITERS[def.type] ?? 'writeAny'
    let name = names.get(node)
    if (!name) {
      name = `write${names.size}`
      names.set(node, name)
      functions.push(
        `function ${name}(value, at) { let out, member; const start = at; ${bodyFor(node, inner)} return at }`,
      )
    }
    return name
  }

  /** Each member is written after a comma, and then the first comma is replaced by the opening bracket. */
  function bodyFor(node: Node, inner: Node | undefined): string {
    const def = defOf(node)
    if (inner) return `at = (value === null ? writeScalar : ${writerFor(inner)})(value, at);`
    const enclose = (open: string, members: string, close: string) =>
      `${members} if (at === start) at++; ${constant(close)} out.setUint8(start, ${open.charCodeAt(0)});`
    if (def.element) {
      hasList ||= !LEAF_WRITERS[defOf(def.element).type]
      return enclose(
        '[',
        `for (let index = 0; index < value.length; index++) { ${constant(',')} at = ${writerFor(def.element)}(value[index], at); }`,
        ']',
      )
    }
    const members = Object.entries(def.shape ?? {}).map(([key, field]) => {
      const name = JSON.stringify(key)
      const isPresent =
        key in Object.prototype ? `Object.hasOwn(value, ${name}) && member !== undefined` : 'member !== undefined'
      return `member = value[${name}]; if (${isPresent}) { ${constant(`,${name}:`)} at = ${writerFor(field)}(member, at); }`
    })
    return enclose('{', members.join(' '), '}')
  }

  const main = writerFor(root)
  if (!hasList) return
  const tools = { room, take, writeAny, writeDate, writeScalar, writeString }
  try {
    return new Function(...Object.keys(tools), `${functions.join('\n')}\nreturn (wire) => take(${main}(wire, 0))`)(
      ...Object.values(tools),
    )
  } catch (error) {
    // Runtimes refuse `eval` with errors of various classes. Only a syntax error would be a fault here.
    if (error instanceof SyntaxError) throw error
  }
}
