// What a statement of a bundle reads and changes. esbuild gives each top-level variable a name that nothing shadows.
import type { AnyNode, CallExpression, Property } from 'acorn'
import { acornWalk } from '../io/on-demand.ts'

/** A variable's name, followed by keys: `['config', 'limits']` for `config.limits`. */
export type AccessPath = string[]

export const overlaps = (a: AccessPath, b: AccessPath): boolean => a.every((key, at) => at >= b.length || key === b[at])

/** The key of a property or a member expression, unless only running the code would tell. */
export function keyOf(key: AnyNode, isComputed: boolean): string | undefined {
  if (key.type === 'Literal') return `${key.value}`
  return key.type === 'Identifier' && !isComputed ? key.name : undefined
}

export const keyOfProperty = (property: AnyNode): string | undefined =>
  property.type === 'Property' ? keyOf((property as Property).key, property.computed) : undefined

/** The path of an expression such as `a.b['c']`. */
export function pathOf(node: AnyNode): AccessPath | undefined {
  if (node.type === 'Identifier') return [node.name]
  if (node.type === 'ChainExpression') return pathOf(node.expression)
  if (node.type !== 'MemberExpression') return
  const [path, key] = [pathOf(node.object), keyOf(node.property, node.computed)]
  return path && key !== undefined ? [...path, key] : undefined
}

/** The longest path that an expression starts with: `a.b` for `a.b[c].d`. */
const startOf = (node: AnyNode): AccessPath | undefined =>
  pathOf(node) ?? (node.type === 'MemberExpression' ? startOf(node.object) : undefined)

export function readsOf(root: AnyNode): AccessPath[] {
  const paths: AccessPath[] = []
  const { recursive, base } = acornWalk()
  recursive(root, undefined, {
    Identifier: ({ name }) => void paths.push([name]),
    MemberExpression(node, state, visit) {
      const path = pathOf(node)
      if (path) paths.push(path)
      else base.MemberExpression?.(node, state, visit)
    },
    Pattern(node, state, visit) {
      if (node.type === 'Identifier') paths.push([node.name])
      else base.Pattern?.(node, state, visit)
    },
  })
  return paths
}

/** The variables that a pattern assigns or declares, and the members that it assigns. */
export function targetsOf(node: AnyNode | null): AccessPath[] {
  if (node?.type === 'ObjectPattern') return node.properties.flatMap(targetsOf)
  if (node?.type === 'ArrayPattern') return node.elements.flatMap(targetsOf)
  if (node?.type === 'Property') return targetsOf(node.value)
  if (node?.type === 'RestElement') return targetsOf(node.argument)
  if (node?.type === 'AssignmentPattern') return targetsOf(node.left)
  const path = node && startOf(node)
  return path ? [path] : []
}

const CHANGES_RECEIVER = /^(add|clear|delete|fill|pop|push|register|reverse|set|shift|sort|splice|unshift)$/
const CHANGES_ARGUMENT = /^(Object\.(assign|definePropert(y|ies)|setPrototypeOf)|__reExport|.*[rR]egistry\d*\.add)$/

/** The top-level functions, by name. */
export type Functions = Map<string, AnyNode & { params: AnyNode[]; body: AnyNode }>

function writesOfCall(
  { callee, arguments: given }: CallExpression,
  functions: Functions,
  calling: string[],
): AccessPath[] {
  const path = pathOf(callee) ?? []
  const name = path.join('.')
  if (CHANGES_ARGUMENT.test(name)) return targetsOf(given[0] ?? null)
  if (callee.type === 'MemberExpression' && CHANGES_RECEIVER.test(keyOf(callee.property, callee.computed) ?? ''))
    return targetsOf(callee.object)
  const called = functions.get(name)
  if (!called || calling.includes(name)) return []
  return writesOf(called.body, functions, [...calling, name]).flatMap((written) => {
    const index = called.params.findIndex((param) => targetsOf(param).some(([own]) => own === written[0]))
    return index < 0 ? [written] : targetsOf(given[index] ?? null)
  })
}

/** What running a node assigns or mutates. Of the functions in it, only a call's own arguments are taken to run. */
export function writesOf(root: AnyNode, functions: Functions, calling: string[] = []): AccessPath[] {
  const paths: AccessPath[] = []
  const { recursive, base } = acornWalk()
  const running = new Set<AnyNode>()
  recursive(root, undefined, {
    Function(node, state, visit) {
      if (running.has(node as AnyNode)) base.Function?.(node, state, visit)
    },
    CallExpression(node, state, visit) {
      for (const own of [node.callee, ...node.arguments]) running.add(own)
      paths.push(...writesOfCall(node, functions, calling))
      base.CallExpression?.(node, state, visit)
    },
    AssignmentExpression(node, state, visit) {
      paths.push(...targetsOf(node.left))
      base.AssignmentExpression?.(node, state, visit)
    },
    UpdateExpression: (node) => void paths.push(...targetsOf(node.argument)),
    UnaryExpression(node, state, visit) {
      if (node.operator === 'delete') paths.push(...targetsOf(node.argument))
      base.UnaryExpression?.(node, state, visit)
    },
  })
  return paths
}
