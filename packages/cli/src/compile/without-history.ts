// Takes older schemas and conversions out of a bundle. They are the server's, and a client needs only today's form.
import type { AnyNode, CallExpression } from 'acorn'
import { acorn, acornWalk } from '../io/on-demand.ts'
import { keyOf, keyOfProperty, pathOf } from './syntax.ts'

/** For each mark, the key of its options by which it is told from another method of that name. */
const MARKS: Record<string, string> = { renamed: '', changed: 'was', required: 'fallback', removed: 'fill' }

const definesVersion = (node: AnyNode | null | undefined) =>
  node?.type === 'CallExpression' && /^defineVersion\d*$/.test(pathOf(node.callee)?.at(-1) ?? '')

/** The names of the variables and properties that are given a version. */
function versionNamesIn(program: AnyNode): Set<string | undefined> {
  const names = new Set<string | undefined>()
  acornWalk().full(program, (node) => {
    if (node.type === 'VariableDeclarator' && definesVersion(node.init)) names.add(pathOf(node.id)?.[0])
    if (node.type === 'AssignmentExpression' && definesVersion(node.right)) names.add(pathOf(node.left)?.at(-1))
    if (node.type === 'Property' && definesVersion(node.value)) names.add(keyOfProperty(node))
  })
  names.delete(undefined)
  return names
}

function markOf({ callee, arguments: given }: CallExpression, versions: Set<string | undefined>): string | undefined {
  const name = callee.type === 'MemberExpression' ? keyOf(callee.property, callee.computed) : undefined
  if (callee.type !== 'MemberExpression' || name === undefined || !Object.hasOwn(MARKS, name)) return
  if (given.some(({ type }) => type === 'SpreadElement')) return
  const options = given[1]?.type === 'ObjectExpression' ? given[1].properties.map(keyOfProperty) : []
  const isOfVersion = versions.has(pathOf(callee.object)?.at(-1)) || definesVersion(callee.object)
  return isOfVersion || options.includes(MARKS[name]) ? name : undefined
}

/** Each mark becomes today's schema. A removed field stays marked, so that it is still dropped, but loses its type. */
export function withoutHistory(code: string): string {
  if (!/\.(changed|removed)\(/.test(code)) return code
  const program = acorn().parse(code, { ecmaVersion: 'latest', sourceType: 'module' })
  const versions = versionNamesIn(program)
  const calls: [CallExpression, string][] = []
  acornWalk().simple(program, {
    CallExpression(call) {
      const mark = markOf(call, versions)
      if (mark) calls.push([call, mark])
    },
  })
  calls.sort(([a], [b]) => a.start - b.start || b.end - a.end)

  function textOf({ start, end }: Pick<AnyNode, 'start' | 'end'>): string {
    let [text, at] = ['', start]
    for (const [call, mark] of calls) {
      if (call.start < at || call.end > end) continue
      const current = call.arguments[mark === 'renamed' ? 1 : 0] as AnyNode
      const replacement = mark === 'removed' ? `${textOf(call.callee)}($optional($never()))` : `(${textOf(current)})`
      text += code.slice(at, call.start) + replacement
      at = call.end
    }
    return text + code.slice(at, end)
  }
  const zod = /from "zod(\/v4)?"/.test(code) ? 'zod' : 'zod/mini'
  return `import { never as $never, optional as $optional } from "${zod}"\n${textOf({ start: 0, end: code.length })}`
}
