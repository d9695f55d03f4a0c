// Cuts a bundle down to what its exports use. A bundler keeps every statement that may have an effect, such as
// `connect(password)` or an unused `z.object()`, and the whole of an object of which one property is read.
import type { AnyNode, ImportDeclaration, ObjectExpression, Program, VariableDeclarator } from 'acorn'
import { acorn, acornWalk } from '../io/on-demand.ts'
import {
  type AccessPath,
  type Functions,
  keyOf,
  keyOfProperty,
  overlaps,
  pathOf,
  readsOf,
  targetsOf,
  writesOf,
} from './syntax.ts'

/** The call by which esbuild fills the object of an `import * as`, with a function for each export. */
const FILLS_NAMESPACE = '__export'
/** These set up zod for every schema. */
const SETS_UP_ZOD = /^(?:[\w$]+\.)*(?:config|setErrorMap|extendZod\w*)\d*$/

const calleeOf = (node: AnyNode) => (node.type === 'CallExpression' ? pathOf(node.callee)?.join('.') : undefined)

function usesThis(root: AnyNode): boolean {
  let found = false
  acornWalk().full(root, ({ type }) => (found ||= type === 'ThisExpression'))
  return found
}

class Pruner {
  /** The statements, declarators, import specifiers and properties that stay. */
  private readonly kept = new Set<AnyNode>()
  /** The nodes that stay with all that is inside them. */
  private readonly whole = new Set<AnyNode>()
  /** The object literals of which only some properties may stay. */
  private readonly opened = new Set<ObjectExpression>()
  private readonly needed = new Map<string, Map<string, AccessPath>>()
  private readonly waiting: AccessPath[] = []
  private readonly declarations = new Map<string, AnyNode[]>()
  private readonly functions: Functions = new Map()
  private readonly code: string
  private readonly program: Program
  /** The statements, with each variable declaration split into its declarators. */
  private readonly units: AnyNode[]

  constructor(code: string) {
    this.code = code
    this.program = acorn().parse(code, { ecmaVersion: 'latest', sourceType: 'module' })
    this.units = this.program.body.flatMap((node): AnyNode[] => {
      if (node.type === 'ImportDeclaration') return node.specifiers
      return node.type === 'VariableDeclaration' ? node.declarations : [node]
    })
    for (const unit of this.units) {
      const { id, local, init = unit, expression } = Object(unit)
      const filled = expression && calleeOf(expression) === FILLS_NAMESPACE ? expression.arguments[0] : undefined
      for (const [name = ''] of targetsOf(id ?? local ?? filled ?? null)) {
        this.declarations.set(name, [...(this.declarations.get(name) ?? []), unit])
        if (init?.params) this.functions.set(name, init)
      }
    }
  }

  exports(): { name: string; local: string }[] {
    const specifiers = this.program.body.flatMap((node) =>
      node.type === 'ExportNamedDeclaration' ? node.specifiers : [],
    )
    return specifiers.map(({ exported, local }) => ({
      name: `${keyOf(exported, false)}`,
      local: `${keyOf(local, false)}`,
    }))
  }

  private need(path: AccessPath): void {
    const [name = ''] = path
    if (!this.declarations.has(name)) return
    const known = this.needed.get(name) ?? new Map()
    if (!known.has(JSON.stringify(path))) this.waiting.push(path)
    this.needed.set(name, known.set(JSON.stringify(path), path))
  }

  private isNeeded(path: AccessPath): boolean {
    return [...(this.needed.get(path[0] as string)?.values() ?? [])].some((own) => overlaps(own, path))
  }

  private keepWhole(node: AnyNode): void {
    if (this.whole.has(node)) return
    this.whole.add(node)
    this.kept.add(node)
    for (const path of readsOf(node)) this.need(path)
  }

  /** Keeps what an expression needs in order to have a value under these keys. */
  private keepAt(node: AnyNode, keys: string[]): void {
    const path = pathOf(node)
    if (path) this.need([...path, ...keys])
    else if (node.type === 'ObjectExpression' && keys.length) this.keepProperty(node, keys)
    else if (node.type === 'CallExpression' && calleeOf(node) === 'Object.freeze' && node.arguments[0])
      this.keepAt(node.arguments[0], keys)
    else this.keepWhole(node)
  }

  private keepProperty(object: ObjectExpression, [key, ...keys]: string[], isNamespace = false): void {
    this.opened.add(object)
    const isInherited = key !== undefined && key in Object.prototype
    for (const property of object.properties) {
      const own = keyOfProperty(property)
      if (own !== undefined && own !== key && !isInherited) continue
      this.kept.add(property)
      if (property.type === 'SpreadElement') this.keepAt(property.argument, [key as string, ...keys])
      else if (own !== key) this.keepWhole(property)
      else if (isNamespace) this.keepAt(Object(property.value).body, keys)
      else if (usesThis(this.functions.get(`${pathOf(property.value)}`) ?? property)) this.keepWhole(object)
      else this.keepAt(property.value, keys)
    }
  }

  private keepDeclaration(unit: AnyNode, [name, ...keys]: AccessPath): void {
    this.kept.add(unit)
    if (unit.type.startsWith('Import')) return
    if (unit.type === 'ExpressionStatement' && keys.length) {
      this.need([FILLS_NAMESPACE])
      this.keepProperty(Object(unit.expression).arguments[1], keys, true)
      return
    }
    const { id, init } = unit as Partial<VariableDeclarator>
    const fields = id?.type === 'ObjectPattern' ? id.properties : []
    const isPlain = fields.every((own) => keyOfProperty(own) !== undefined && Object(own).value.type === 'Identifier')
    const field = isPlain && fields.find((own) => Object(own).value.name === name)
    if (init && id?.type === 'Identifier') this.keepAt(init, keys)
    else if (init && field) this.keepAt(init, [keyOfProperty(field) as string, ...keys])
    else this.keepWhole(unit)
  }

  private isFromZod(name: string | undefined): boolean {
    const [unit] = this.declarations.get(name ?? '') ?? []
    const owner = this.program.body.find((node) => Object(node).specifiers?.includes(unit))
    return /\bzod\b/.test(`${(owner as ImportDeclaration | undefined)?.source.value}`)
  }

  /** Keeps what these variables use, and each statement that changes any of that. */
  keep(names: string[]): void {
    const code = this.units.filter(({ type }) => !/^(Import|Export|Function)/.test(type))
    const changes = code.map((unit) => ({ unit, paths: writesOf(unit, this.functions) }))
    for (const name of names) this.need([name])
    for (const unit of code) {
      const callee = unit.type === 'ExpressionStatement' ? calleeOf(unit.expression) : undefined
      if (callee && SETS_UP_ZOD.test(callee) && this.isFromZod(callee.split('.')[0])) this.keepWhole(unit)
    }
    while (this.waiting.length) {
      for (let path = this.waiting.pop(); path; path = this.waiting.pop())
        for (const unit of this.declarations.get(path[0] as string) ?? []) this.keepDeclaration(unit, path)
      for (const { unit, paths } of changes) if (paths.some((path) => this.isNeeded(path))) this.keepWhole(unit)
    }
  }

  /** Keeps a variable that is only another name for one that stays, and says whether it did. */
  keepIfAlias(name: string): boolean {
    const [unit] = this.declarations.get(name) ?? []
    const { type, name: target } = Object(Object(unit).init)
    const isAlias = !!unit && type === 'Identifier' && this.needed.has(target)
    if (isAlias) this.kept.add(unit)
    return isAlias
  }

  private textOf(node: AnyNode, opened: ObjectExpression[]): string {
    let [text, at] = ['', node.start]
    const inside = opened.filter(({ start, end }) => start >= node.start && end <= node.end)
    for (const object of this.whole.has(node) ? [] : inside) {
      if (object.start < at) continue
      const others = inside.filter((own) => own !== object)
      const properties = object.properties.filter((own) => this.kept.has(own)).map((own) => this.textOf(own, others))
      const written = this.whole.has(object) ? this.code.slice(object.start, object.end) : `{${properties}}`
      text += this.code.slice(at, object.start) + written
      at = object.end
    }
    return text + this.code.slice(at, node.end)
  }

  /** The statements that stay, without any export. */
  write(): string {
    const opened = [...this.opened].sort((a, b) => a.start - b.start)
    const textsOf = (nodes: AnyNode[]) =>
      nodes.filter((own) => this.kept.has(own)).map((own) => this.textOf(own, opened))
    const statements = this.program.body.flatMap((node) => {
      if (node.type === 'VariableDeclaration') return textsOf(node.declarations).map((text) => `${node.kind} ${text}`)
      if (node.type !== 'ImportDeclaration') return textsOf([node])
      const from = this.code.slice(node.source.start, node.end).replace(/;$/, '')
      return node.specifiers.flatMap((own) =>
        textsOf([own]).map((text) => `import ${own.type === 'ImportSpecifier' ? `{${text}}` : text} from ${from}`),
      )
    })
    return statements.map((text) => text.replace(/;?$/, ';')).join('\n')
  }
}

/** `aliases` names the exports that stay only if another export uses their value. */
export function pruneBundle(code: string, aliases: string[]): string {
  const pruner = new Pruner(code)
  const exports = pruner.exports()
  pruner.keep(exports.filter(({ name }) => !aliases.includes(name)).map(({ local }) => local))
  const kept = exports.filter(({ name, local }) => !aliases.includes(name) || pruner.keepIfAlias(local))
  return `${pruner.write()}\nexport {${kept.map(({ name, local }) => `${local} as ${JSON.stringify(name)}`)}}`
}
