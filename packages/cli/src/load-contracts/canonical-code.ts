// One spelling for functions that do the same. The minifier evens out types, layout and comments, and this does the rest.
import type { AnyNode, CallExpression, Function as FunctionNode } from 'acorn'
import { acorn, acornWalk, esbuild } from '../io/on-demand.ts'

type Edit = [start: number, end: number, text: string]

const parse = (code: string) => acorn().parse(code, { ecmaVersion: 'latest', allowImportExportEverywhere: true })

const minify = (code: string, define: Record<string, string> = {}) =>
  esbuild().transformSync(code, { minify: true, logLevel: 'silent', define }).code

function nodesIn(root: AnyNode): AnyNode[] {
  const nodes: AnyNode[] = []
  acornWalk().full(root, (node) => void nodes.push(node))
  return nodes
}

/** Of edits that overlap, the outermost is made. */
function rewrite(code: string, editsFor: (node: AnyNode, all: AnyNode[]) => Edit[]): string {
  const all = nodesIn(parse(code))
  const edits = all.flatMap((node) => editsFor(node, all)).sort((a, b) => a[0] - b[0] || b[1] - a[1])
  let [text, at] = ['', 0]
  for (const [start, end, replacement] of edits) {
    if (start < at) continue
    text += code.slice(at, start) + replacement
    at = end
  }
  return text + code.slice(at)
}

const isOwnBound = (node: AnyNode) =>
  /^(ThisExpression|Super|MetaProperty)$/.test(node.type) || (node.type === 'Identifier' && node.name === 'arguments')

function asArrow(node: AnyNode, all: AnyNode[]): Edit[] {
  if (node.type !== 'FunctionExpression' && node.type !== 'FunctionDeclaration') return []
  const { id, params, body, start, end, generator, async } = node as FunctionNode
  const isMethod = all.some(
    (other) =>
      /^(Property|MethodDefinition)$/.test(other.type) &&
      other.end === end &&
      Object(other).value === node &&
      (Object(other).method || Object(other).kind !== 'init'),
  )
  if (generator || isMethod || nodesIn(node).some(isOwnBound)) return []
  // The minifier keeps the brackets around a function, so there are none where an arrow needs none.
  const standsAlone = all.some((other) =>
    ['arguments', 'init', 'value', 'argument', 'elements'].some((key) => [Object(other)[key]].flat().includes(node)),
  )
  const brackets = standsAlone ? ['', ''] : ['(', ')']
  const [opening, closing] = node.type === 'FunctionDeclaration' ? [`const ${id?.name}=`, ';'] : brackets
  return [
    [start, params[0]?.start ?? body.start, `${opening}${async ? 'async' : ''}(${params.length ? '' : ')=>'}`],
    ...(params.length ? [[params.at(-1)?.end, body.start, ')=>'] as Edit] : []),
    [end - 1, end, `}${closing}`],
  ]
}

const REPORTS_ISSUE = /(\baddIssue|\bissues\.push)$/
const isText = ({ type, ...node }: AnyNode) => type === 'TemplateLiteral' || typeof Object(node).value === 'string'

/** What an issue or an error says has no bearing on which values pass. */
function withoutMessages(code: string): (node: AnyNode) => Edit[] {
  const ofArgument = (given: CallExpression['arguments'][number]): Edit[] => {
    if (given.type !== 'ObjectExpression') return isText(given) ? [[given.start, given.end, '""']] : []
    const kept = given.properties.filter((field) => !/^(message|error)$/.test(Object(field).key?.name))
    return [[given.start, given.end, `{${kept.map(({ start, end }) => code.slice(start, end))}}`]]
  }
  return (node) => {
    if (node.type === 'ThrowStatement' && node.argument.type === 'NewExpression')
      return node.argument.arguments.slice(0, 1).map(({ start, end }) => [start, end, '""'])
    const isReport =
      node.type === 'CallExpression' && REPORTS_ISSUE.test(code.slice(node.callee.start, node.callee.end))
    return isReport ? node.arguments.flatMap(ofArgument) : []
  }
}

function namesIn(pattern: AnyNode | null | undefined): string[] {
  const names: string[] = []
  const visit = acornWalk().full as (...args: unknown[]) => void
  const collect = (node: AnyNode, _: unknown, kind: string) =>
    kind === 'VariablePattern' && names.push(Object(node).name)
  if (pattern) visit(pattern, collect, undefined, undefined, 'Pattern')
  return names
}

function declaredBy(node: AnyNode): string[] {
  const { id, param, params = [] } = Object(node)
  return [id, param, ...params].flatMap(namesIn)
}

/** The minifier picks short names by how often each letter occurs. These go by the order in which they appear. */
function withNumberedLocals(code: string): string {
  const declared = new Set(nodesIn(parse(code)).flatMap(declaredBy))
  const numbers = new Map<string, number>()
  const numbered = (name: string) => `$_${numbers.get(name) ?? numbers.set(name, numbers.size).size - 1}`
  return rewrite(code, (node, all) => {
    if (node.type !== 'Identifier' || !declared.has(node.name)) return []
    const isShorthand = all.some((other) =>
      Object(other).properties?.some((field: AnyNode) => field.start === node.start && Object(field).shorthand),
    )
    return [[node.start, node.end, `${isShorthand ? `${node.name}:` : ''}${numbered(node.name)}`]]
  })
}

function asConstant(node: AnyNode, all: AnyNode[]): Edit[] {
  if (node.type !== 'VariableDeclaration' || node.kind !== 'let' || node.declarations.some(({ init }) => !init))
    return []
  const targets = all.flatMap((other) =>
    /^(Assignment|Update)Expression$/.test(other.type) ? namesIn(Object(other).left ?? Object(other).argument) : [],
  )
  return node.declarations.flatMap(declaredBy).some((name) => targets.includes(name))
    ? []
    : [[node.start, node.start + 3, 'const ']]
}

const asExpression = (source: string) =>
  `x=(${source.replace(/^(async\s+)?(?:get\s+)?(?!function\b|async\b)[\w$]+\s*(?=\()/, '$1function')})`

function canonical(source: string, define: Record<string, string>): string {
  const arrows = rewrite(asExpression(source), asArrow)
  const silent = rewrite(arrows, withoutMessages(arrows))
  // The minifier writes a `let` that is never assigned in another way than a `const`.
  return minify(withNumberedLocals(minify(minify(rewrite(silent, asConstant)), define)))
}

/** A function as an expression that can stand in another module, unless it needs its `this`. */
export function asCopy(source: string): string | undefined {
  try {
    const expression = asExpression(source)
    return nodesIn(parse(expression)).some(({ type }) =>
      /^(ThisExpression|Super|MetaProperty|ImportExpression)$/.test(type),
    )
      ? undefined
      : minify(expression).slice(2).replace(/;\s*$/, '')
  } catch {
    return
  }
}

const known = new Map<string, string>()

/** `define` gives the names that stand for what the function captures. Formats 1 and 2 only minify. */
export function canonicalCode(source: string, define: Record<string, string>, format: number): string {
  const key = JSON.stringify([source, define, format > 2])
  try {
    if (!known.has(key))
      known.set(key, format > 2 ? canonical(source, define) : minify(minify(asExpression(source), define)))
  } catch {
    known.set(key, JSON.stringify([source.replace(/\s+/g, ''), Object.values(define)]))
  }
  return known.get(key) as string
}
