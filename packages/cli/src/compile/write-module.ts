// The JavaScript of a compiled module.
import { type NamedRoute, prepareRoute } from '@routelock/contracts/internal'
import {
  type Code,
  fieldsOf,
  literal,
  type PlannedRoute,
  Planner,
  planMessages,
  planRoute,
  RUNTIME,
} from '@routelock/contracts/internal-compile'
import { groupBy } from '../polyfills/group-by.ts'
import { copyingCode } from './copy-code.ts'
import { HEADER } from './original-of.ts'

export interface CompiledModule {
  code: string
  routes: (PlannedRoute & NamedRoute)[]
  /** What the routes that need no zod lack of `z.config`. */
  lacking: string[]
}

/** Writes what stands in a tree for one route. */
type Leaf = (route: NamedRoute) => string

/** The source of the tree of routes under one export. */
export function treeOf(routes: NamedRoute[], depth: number, leaf: Leaf): string {
  const [first] = routes
  if (first?.keys.length === depth) return leaf(first)
  return fieldsOf(
    [...groupBy(routes, ({ keys }) => keys[depth] as string)].map(([key, inside]) => [
      key,
      treeOf(inside, depth + 1, leaf),
    ]),
  )
}

/** Each export has a name of its own in the module, since a user's may be a reserved word or clash with a global. */
export function exportsOf(
  routes: NamedRoute[],
  declare: (local: string, tree: string) => string,
  leaf: Leaf,
): string[] {
  return [...groupBy(routes, ({ keys }) => keys[0] as string)].map(([name, inside], index) => {
    const shown = /^[A-Za-z_$][\w$]*$/.test(name) ? name : literal(name)
    return `${declare(`$export${index}`, treeOf(inside, 1, leaf))}\nexport { $export${index} as ${shown} }`
  })
}

export const accessorOf = ({ keys }: NamedRoute): string => keys.map((key) => `[${literal(key)}]`).join('')

const REFERENCE = new RegExp(`${RUNTIME}(shared|built)\\((\\$\\d+)\\)`, 'g')

/** A function that only one place uses is written there, and one that only a route which loads its original had is left out. */
function withFunctions(sources: string[], functions: Map<string, string>): string[] {
  const uses = new Map<string, { how: string; count: number }>()
  const waiting = [...sources]
  for (const source of waiting)
    for (const [, how = '', name = ''] of source.matchAll(REFERENCE)) {
      if (!uses.has(name)) waiting.push(functions.get(name) as string)
      uses.set(name, { how, count: (uses.get(name)?.count ?? 0) + 1 })
    }
  const inline = (source: string): string =>
    source.replace(REFERENCE, (_, how, name) => {
      if (uses.get(name)?.count === 1) return inline(functions.get(name) as string)
      return how === 'built' ? `/* @__PURE__ */ ${name}()` : name
    })
  const declared = [...uses].flatMap(([name, { how, count }]) => {
    const build = `() => (${functions.get(name)})`
    return count > 1 ? `const ${name} = ${how === 'built' ? build : `/* @__PURE__ */ ${RUNTIME}shared(${build})`}` : []
  })
  return [...declared, ...sources].map(inline)
}

export function writeModule(exported: NamedRoute[], code: Code = copyingCode()): CompiledModule {
  const planner = new Planner(code)
  const { source: messages, lacking } = planMessages(code)
  const distinct = [...groupBy(exported, ({ route }) => route).values()].map(([first]) => first as NamedRoute)
  const routes = distinct.map((own) => {
    const load = `() => import('./original.js').then(({ routes, wireOf }) => wireOf(routes${accessorOf(own)}))`
    return { ...planRoute(prepareRoute(own.route, own.name), planner, load, messages), ...own }
  })
  const localOf: Leaf = ({ route }) => `$route${distinct.findIndex((own) => own.route === route)}`
  const declarations = routes.map(({ source }, index) => `const $route${index} = /* @__PURE__ */ ${source}`)
  const body = [
    ...withFunctions(declarations, planner.functions),
    ...exportsOf(exported, (local, tree) => `const ${local} = ${tree}`, localOf),
  ].join('\n')
  const names = new Set(
    Array.from(body.matchAll(new RegExp(`${RUNTIME}(\\w+)`, 'g')), ([, name]) => `${name} as $${name}`),
  )
  const imports = `import { ${[...names].sort().join(', ')} } from '@routelock/contracts/runtime'`
  return { code: `${HEADER}${imports}\n\n${body.replaceAll(RUNTIME, '$')}\n`, routes, lacking }
}
