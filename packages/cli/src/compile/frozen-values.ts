// Finds where the contracts read the clock, the environment or a random value as they load. The output has the result only.
// It reads the source, since running the module again with other values would repeat its side effects with those.
import type { AnyNode, Program } from 'acorn'
import { acorn, acornWalk } from '../io/on-demand.ts'
import { groupBy } from '../polyfills/group-by.ts'
import { keysAfter, namesIn } from './read-function.ts'

export interface FrozenValue {
  /** The variable and the keys under which the source has it. */
  place: string
  expression: string
  /** Whether it differs in each run, as the time does and the environment does not. */
  isFleeting: boolean
  isInFunction: boolean
}

const MAY_VARY = /\b(Date|env|now|Now|dayjs|moment|resolvedOptions)\b|random|startOfToday/i
const ENVIRONMENT = /^((globalThis\.)?process\d*|import\.meta|Bun|Deno)\.env$/
/** These depend on the machine's time zone or locale, as does a `Date` with a month, or a time and no offset. */
const LOCAL = /\.(resolvedOptions|getTimezoneOffset)$/
const LOCAL_DATE = /^new Date\(([^"'`()]+,|"[\d-]+T[\d:.]+"\))/
const FLEETING = /\.now$|\.Now\.|random|startOfToday/i
/** These give the present if they are given nothing. */
const CLOCKS = /^(Date|dayjs|moment)\d*$/
const LIBRARY = /^(zod|@routelock\/contracts)(\/|$)/
/** The methods of a schema or a group whose arguments become part of a route. */
const DEFINING =
  /^(min|max|[gl]te?|length|size|mime|multipleOf|regex|(starts|ends)With|includes|default|prefault|catch|refine|superRefine|check|transform|overwrite|extend|or|and|pipe|route)$/
/** These call the function that they are given at once, or once for good. */
const CALLING_ONCE = /^(lazy|map|flatMap|filter|reduce|from)$/
const DOCUMENTATION = /^(summary|description|examples?)$/

export const parseModule = (source: string): Program =>
  acorn().parse(source, { ecmaVersion: 'latest', sourceType: 'module' })

/** A part of a variable that varies. */
interface Varying {
  keys: string[]
  /** Whether it is a function that reads anew each time. */
  whenCalled: boolean
  isFleeting: boolean
}

type Declaration = [names: string[], node: AnyNode]

function declarationsIn(statement: AnyNode): Declaration[] {
  const { declarations, id, expression } = Object(statement)
  if (declarations) return declarations.map((own: AnyNode) => [namesIn(Object(own).id), own])
  if (expression?.type === 'AssignmentExpression') return [[namesIn(rootOf(expression.left)), expression.right]]
  if (id) return [[[id.name], statement]]
  // Any other statement, such as an `if`, bears on all that it assigns or adds to.
  const changed = new Set<string>()
  acornWalk().full(statement, (node) => {
    const isAdding = /^(push|unshift|add|set)$/.test(calledName(node))
    const target = node.type === 'AssignmentExpression' ? node.left : isAdding && node
    for (const name of target ? namesIn(rootOf(target)) : []) changed.add(name)
  })
  return changed.size ? [[[...changed], statement]] : []
}

const rootOf = (node: AnyNode): AnyNode =>
  /^(Member|Call)Expression$/.test(node.type) ? rootOf(Object(node).object ?? Object(node).callee) : node

const calledName = (node: AnyNode | undefined) => `${Object(node).callee?.property?.name ?? Object(node).callee?.name}`

const keysOf = (ancestors: AnyNode[]): string[] =>
  ancestors.flatMap((own) =>
    own.type === 'Property' && !own.computed ? `${Object(own.key).name ?? Object(own.key).value}` : [],
  )

const agree = (a: string[], b: string[]) => a.every((key, index) => index >= b.length || b[index] === key)

function namesUsedBy(root: AnyNode): string[] {
  const names: string[] = []
  acornWalk().simple(root, { Identifier: ({ name }) => void names.push(name) })
  return names
}

/** Some names, and those of the declarations that lead to them. */
function withUsers(start: string[], declarations: Declaration[]): Set<string> {
  const users = groupBy(
    declarations.flatMap(([names, root]) => namesUsedBy(root).map((used) => ({ used, names }))),
    ({ used }) => used,
  )
  const all = new Set(start)
  for (const name of all) for (const user of (users.get(name) ?? []).flatMap(({ names }) => names)) all.add(user)
  return all
}

class Search {
  readonly found: Map<AnyNode, FrozenValue & { names: string[] }> = new Map()
  private readonly varying = new Map<string, Map<AnyNode, Varying>>()
  /** The names of zod and Routelock, and of the project's functions that make schemas or routes with them. */
  private readonly libraries: Set<string>
  /** The names under which `env` is imported from `node:process`. */
  private readonly environments: string[]
  private readonly source: string
  hasLearnt = false

  constructor(source: string, { body }: Program, declarations: Declaration[]) {
    this.source = source
    const importedFrom = (modules: RegExp) =>
      body.flatMap((own) =>
        own.type === 'ImportDeclaration' && modules.test(`${own.source.value}`) ? own.specifiers : [],
      )
    const helpers = declarations.filter(
      ([, node]) => /Function/.test((Object(node).init ?? node).type) && !/parse\(/i.test(this.textOf(node)),
    )
    this.libraries = withUsers(
      importedFrom(LIBRARY).map(({ local }) => local.name),
      helpers,
    )
    this.environments = importedFrom(/^(node:)?process$/).flatMap((own) =>
      Object(own).imported?.name === 'env' ? own.local.name : [],
    )
  }

  private textOf({ start, end }: AnyNode): string {
    return this.source.slice(start, end).replaceAll('/* @__PURE__ */ ', '')
  }

  private defines(call: AnyNode, child: AnyNode | undefined): boolean {
    if (call.type !== 'CallExpression' || child === call.callee || /parse/i.test(calledName(call))) return false
    const { name } = Object(rootOf(call))
    return this.libraries.has(name) || (name !== 'Math' && DEFINING.test(calledName(call)))
  }

  /** What the last of these nodes reads. A read that is `fresh` gives a new value each time that it runs. */
  private readAt(ancestors: AnyNode[]): { isFresh: boolean; isFleeting: boolean } | undefined {
    const node = ancestors.at(-1) as AnyNode
    if (node.type === 'MemberExpression' && ENVIRONMENT.test(this.textOf(node)))
      return { isFresh: true, isFleeting: false }
    if (node.type === 'Identifier' && this.environments.includes(node.name)) return { isFresh: true, isFleeting: false }
    if (node.type === 'NewExpression' || node.type === 'CallExpression') {
      const callee = this.textOf(node.callee)
      if (LOCAL.test(callee) || (callee === 'Date' && LOCAL_DATE.test(this.textOf(node))))
        return { isFresh: true, isFleeting: false }
      const isClock =
        (/^[\w$.]+$/.test(callee) && FLEETING.test(callee)) || (CLOCKS.test(callee) && !node.arguments.length)
      return isClock ? { isFresh: true, isFleeting: true } : undefined
    }
    if (node.type !== 'Identifier') return
    const keys = keysAfter(ancestors)
    const isCalled = Object(ancestors.at(-2 - keys.length)).callee === ancestors.at(-1 - keys.length)
    const parts = [...(this.varying.get(node.name)?.values() ?? [])].filter(
      (own) => agree(own.keys, keys) && (isCalled || !own.whenCalled),
    )
    return parts.length
      ? { isFresh: parts.every((own) => own.whenCalled), isFleeting: parts.some((own) => own.isFleeting) }
      : undefined
  }

  visit([names, root]: Declaration): void {
    acornWalk().fullAncestor(root, (node, _, ancestors) => {
      const read = names.includes(Object(node).name) ? undefined : this.readAt(ancestors)
      if (!read) return
      const definition = ancestors.findIndex((own, index) => this.defines(own, ancestors[index + 1]) && own !== node)
      const runsLater = (own: AnyNode, index: number) =>
        /Function/.test(own.type) &&
        Object(ancestors[index - 1]).callee !== own &&
        Object(ancestors[index - 1]).kind !== 'get' &&
        !CALLING_ONCE.test(calledName(ancestors[index - 1]))
      const later = ancestors.findLastIndex(runsLater)
      if (definition < 0) {
        const keys =
          names.length > 1 || Object(root).id?.type === 'ObjectPattern'
            ? []
            : keysOf(ancestors.slice(0, later < 0 ? undefined : later))
        for (const name of names)
          this.learn(name, node, { keys, whenCalled: read.isFresh && later >= 0, isFleeting: read.isFleeting })
      } else if (!(read.isFresh && later > definition) && !keysOf(ancestors).some((key) => DOCUMENTATION.test(key))) {
        const whole = ancestors.at(-1 - keysAfter(ancestors).length) as AnyNode
        const place = [names[0], keysOf(ancestors).join('.')].filter(Boolean).join(' at ')
        this.found.set(node, {
          names,
          place,
          expression: this.textOf(whole),
          isFleeting: read.isFleeting,
          isInFunction: later > definition,
        })
      }
    })
  }

  private learn(name: string, node: AnyNode, part: Varying): void {
    const parts = this.varying.get(name) ?? new Map<AnyNode, Varying>()
    this.hasLearnt ||= !parts.has(node)
    this.varying.set(name, parts.set(node, part))
  }
}

/** The variables that routes are made of. A helper may make a route, so whatever uses one counts as one. */
function reachedFromRoutes(declarations: Declaration[], source: string): Set<string> {
  const routes = declarations.filter(([, { start, end }]) =>
    /\bresponses\b|\bdefineRoute|\.route\(/.test(source.slice(start, end)),
  )
  const reached = withUsers(
    routes.flatMap(([names]) => names),
    declarations,
  )
  for (const name of reached)
    for (const [names, root] of declarations)
      if (names.includes(name)) for (const used of namesUsedBy(root)) reached.add(used)
  return reached
}

/** `source` is the project's own code, as one module. */
export function frozenValuesIn(source: string): FrozenValue[] {
  if (!MAY_VARY.test(source.replace(/\.date\(|"(?:[^"\\\n]|\\.)*"/g, ''))) return []
  const program = parseModule(source)
  const declarations = program.body.flatMap(declarationsIn)
  const search = new Search(source, program, declarations)
  do {
    search.hasLearnt = false
    for (const declaration of declarations) search.visit(declaration)
  } while (search.hasLearnt)
  const reached = search.found.size ? reachedFromRoutes(declarations, source) : new Set()
  return [...search.found.values()].filter(({ names }) => names.some((name) => reached.has(name)))
}
