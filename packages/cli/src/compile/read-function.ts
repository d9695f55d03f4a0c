// What the text of a function says: how to write it as an expression, and what it reads from outside itself.
import type { AnyNode, Expression } from 'acorn'
import { acorn, acornWalk } from '../io/on-demand.ts'

export interface FunctionText {
  expression: string
  isClass: boolean
  /** Whether it mentions `this`, other than in a function of its own. */
  usesThis: boolean
  /** The static fields that a class sets up by itself. */
  statics: string[]
  /** The variable with which its `extends` starts, and a value for that which leads to a given class. */
  heritage: { variable: string; standIn(Class: string): string } | undefined
  /** For each outer variable, the keys that follow it in each use: `[['page', 'max']]` for `config.page.max`. */
  reads: Map<string, string[][]>
  /** Such as `Status.open`, for each outer value that it hands on or compares, and does not merely look into. */
  passes: Set<string>
  /** The variables that it assigns, its own among them. */
  assigns: Set<string>
}

export const parseExpression = (code: string): Expression =>
  acorn().parseExpressionAt(code, 0, {
    ecmaVersion: 'latest',
    allowImportExportEverywhere: true,
    allowSuperOutsideMethod: true,
    checkPrivateFields: false,
  })

/** The text of a method or an accessor starts with its key. */
function asExpression(source: string): [expression: string, root: Expression] {
  try {
    return [source, parseExpression(`(${source})`)]
  } catch {
    const object = `{${source}}`
    const { async, generator, start, end } = Object(parseExpression(object)).properties[0].value
    const expression = `${async ? 'async ' : ''}function${generator ? '*' : ''}${object.slice(start, end)}`
    return [expression, parseExpression(expression)]
  }
}

export function namesIn(pattern: AnyNode | null | undefined): string[] {
  if (pattern?.type === 'Identifier') return [pattern.name]
  const { properties, elements, value, argument, left } = Object(pattern)
  return pattern ? (properties ?? elements ?? [value ?? argument ?? left]).flatMap(namesIn) : []
}

/** The variables to which some code gives another value than their first. */
export function assignedIn(root: AnyNode): Set<string> {
  const names = new Set<string>()
  acornWalk().full(root, (node) => {
    if (/^(Assignment|Update)Expression$|^For(In|Of)Statement$/.test(node.type))
      for (const name of namesIn(Object(node).left ?? Object(node).argument)) names.add(name)
  })
  return names
}

const FUNCTION = /Function|^StaticBlock$/
const BLOCK = /^(BlockStatement|StaticBlock|SwitchStatement|For(In|Of)?Statement)$/
const HAS_THIS = /^(Function|Class)(Expression|Declaration)$/

/** The names that each function, class and block declares. */
function scopesIn(root: AnyNode): Map<AnyNode, string[]> {
  const scopes = new Map<AnyNode, string[]>()
  const declare = (scope: AnyNode | undefined, patterns: AnyNode[]) =>
    scope && scopes.set(scope, [...(scopes.get(scope) ?? []), ...patterns.flatMap(namesIn)])
  acornWalk().fullAncestor(root, (node, _, ancestors) => {
    const nearest = (types: RegExp) => ancestors.findLast((own) => own !== node && types.test(own.type))
    const { id, param, params = [] } = Object(node)
    if (node.type === 'VariableDeclaration')
      declare(
        nearest(node.kind === 'var' ? FUNCTION : BLOCK),
        node.declarations.map((own) => own.id),
      )
    else if (/Function|^Class|^CatchClause$/.test(node.type)) declare(node, [id, param, ...params])
    if (/^(Function|Class)Declaration$/.test(node.type)) declare(nearest(BLOCK), [id])
  })
  return scopes
}

/** The keys that follow the last of these nodes. A fingerprint stops at the same place, and covers all that is there. */
export function keysAfter(ancestors: AnyNode[]): string[] {
  const keys: string[] = []
  for (let at = ancestors.length - 2; ; at--) {
    const outer = ancestors[at]
    if (outer?.type !== 'MemberExpression' || outer.object !== ancestors[at + 1] || outer.optional) return keys
    const key = Object(outer.property)[outer.computed ? 'value' : 'name']
    if (typeof key !== 'string' || !/^[A-Za-z_$][\w$]*$/.test(key)) return keys
    keys.push(key)
  }
}

function heritageOf(node: AnyNode | null | undefined, standIn = (Class: string) => Class): FunctionText['heritage'] {
  if (node?.type === 'Identifier') return { variable: node.name, standIn }
  if (node?.type === 'CallExpression') return heritageOf(node.callee, (Class) => `() => (${standIn(Class)})`)
  if (node?.type !== 'MemberExpression' || node.computed) return
  return heritageOf(node.object, (Class) => `{ ${Object(node.property).name}: ${standIn(Class)} }`)
}

function read(source: string): FunctionText {
  const [expression, root] = asExpression(source)
  const scopes = scopesIn(root)
  const reads: FunctionText['reads'] = new Map()
  const passes = new Set<string>()
  let usesThis = false
  acornWalk().fullAncestor(root, (node, _, ancestors) => {
    if (node.type === 'ThisExpression' || node.type === 'Super')
      usesThis ||= !ancestors.slice(1).some(({ type }) => HAS_THIS.test(type))
    if (node.type !== 'Identifier' || ancestors.some((scope) => scopes.get(scope)?.includes(node.name))) return
    const keys = keysAfter(ancestors)
    reads.set(node.name, [...(reads.get(node.name) ?? []), keys])
    const [outer, whole] = ancestors.slice(-2 - keys.length).map(Object)
    const looksInto =
      outer.object === whole || outer.type === 'SpreadElement' || (outer.operator === 'in' && outer.right === whole)
    if (!looksInto) passes.add([node.name, ...keys].join('.'))
  })
  const members = root.type === 'ClassExpression' ? root.body.body : undefined
  const statics = members?.flatMap((own) => (Object(own).static ? Object(Object(own).key).name : [])) ?? []
  return {
    expression,
    isClass: !!members,
    usesThis,
    statics,
    heritage: heritageOf(Object(root).superClass),
    reads,
    passes,
    assigns: assignedIn(root),
  }
}

const known = new Map<string, FunctionText>()

/**
 * A function of the engine's, or a bound one, has no text. If its name `isInScope`, it calls itself through that variable,
 * as its fingerprint has it.
 */
export function readFunction(fn: unknown, isInScope = false): FunctionText | undefined {
  const given = Function.prototype.toString.call(fn)
  if (/\{\s*\[native code\]\s*\}$/.test(given)) return
  const source =
    isInScope && !/\b(this|arguments)\b/.test(given) ? given.replace(/^((async )?function) [\w$]+/, '$1') : given
  if (!known.has(source)) known.set(source, read(source))
  return known.get(source)
}
