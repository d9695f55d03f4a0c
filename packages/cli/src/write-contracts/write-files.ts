import { setStage } from '../io/progress.ts'
import { groupBy } from '../polyfills/group-by.ts'
import type { Api, Operation } from '../read-openapi/api.ts'
import { reachedFrom } from '../read-openapi/linked.ts'
import { Components, componentsOf, lossesOf, newUnit, type Unit } from './components.ts'
import { type Layout, pathTo, withImports } from './imports.ts'
import { headerOf } from './own-files.ts'
import { nameFor, topicOf } from './route-names.ts'
import { schemaFiles } from './schema-files.ts'
import { Shared } from './shared.ts'
import { docComment, Names, typeName } from './source.ts'
import { schemasInResponses } from './tolerance.ts'
import { wrapLines } from './wrap-lines.ts'
import { type WrittenRoute, writeRoutes } from './write-groups.ts'
import { obstacleTo } from './write-path.ts'
import { writeRoute } from './write-route.ts'
import { obstacleToWebhook, writeWebhook } from './write-webhook.ts'

export interface ImportOptions {
  tolerant: boolean
  dates: boolean
  shortNames: boolean
  /** What the files' imports of each other end in. */
  extension: string
}

/** An operation of the document, with the name of its route if it has one. */
export interface ImportedOperation {
  route: string
  name: string | undefined
  losses: Unit['losses']
}

export interface Imported {
  files: Map<string, string>
  operations: ImportedOperation[]
}

const leftOut = (route: string, why: string): ImportedOperation => ({
  route,
  name: undefined,
  losses: new Map([[`the whole operation: ${why}`, 'drops']]),
})

function schemaNamesIn({ operations }: Api): Set<string> {
  const contents = operations.flatMap(({ body, responses }) => [
    body,
    ...Object.values(responses).map(({ content }) => content),
  ])
  const reached = reachedFrom(contents.flat().flatMap(({ schema }) => schema ?? []))
  return new Set([...reached].flatMap(({ name }) => (name ? typeName(name) : [])))
}

/** A webhook, or a route with an unusual path, gives way where two want one name. */
const isUsual = ({ path, outgoing }: Operation) => !outgoing && !/[?#]|\}[^/]*\{/.test(path)

function commentFor({ deprecated }: Operation, losses: Unit['losses']): string {
  const serious = [...losses].flatMap(([loss, harm]) => (harm === 'unchecked' ? [] : `- ${loss}`))
  return docComment(serious.length ? ['Not carried over:', ...serious].join('\n') : undefined, deprecated)
}

/** Turns a document into the source files of its contracts. `mistakes` has the operations that cannot be routes, with why. */
export function writeFiles(api: Api, options: ImportOptions, mistakes: Map<string, string> = new Map()): Imported {
  setStage('Writing the contracts')
  const names = new Names()
  const components = new Components(names, options.tolerant ? schemasInResponses(api) : undefined, options.dates)
  const shared = new Shared(names, schemaNamesIn(api))
  const outcomes = new Map<Operation, ImportedOperation>()
  const routes: (WrittenRoute & { topic: string; unit: Unit })[] = []
  const webhooks: { code: string; unit: Unit }[] = []

  for (const operation of api.operations.toSorted((a, b) => Number(isUsual(b)) - Number(isUsual(a)))) {
    const obstacle = (operation.outgoing ? obstacleToWebhook : obstacleTo)(operation) ?? mistakes.get(operation.label)
    outcomes.set(operation, leftOut(operation.label, `${obstacle}`))
    if (obstacle) continue
    const unit = newUnit()
    const name = names.claim(nameFor(operation, options.shortNames), operation.outgoing ? 'Webhook' : 'Route')
    const writing = { unit, components, shared, isExact: api.exact }
    const definition = operation.outgoing ? writeWebhook(operation, name, writing) : writeRoute(operation, writing)
    const losses = lossesOf(unit)
    outcomes.set(operation, { route: operation.label, name, losses })
    const comment = commentFor(operation, losses)
    if (typeof definition === 'string')
      webhooks.push({ unit, code: `${comment}export const ${name} = ${definition}\n` })
    else routes.push({ name, definition, unit, comment, topic: topicOf(operation) })
  }

  // Windows cannot hold files with the last few of these names.
  const fileNames = new Names(['index', 'schemas', 'shared', 'aux', 'con', 'nul', 'prn'])
  const topics = [...groupBy(routes, ({ topic }) => topic)].map(
    ([topic, members]) => [fileNames.claim(topic || 'routes', '-routes'), members] as const,
  )
  const webhookFiles = webhooks.length ? [[fileNames.claim('webhooks', '-sent'), webhooks] as const] : []
  const users = new Map(
    [...topics, ...webhookFiles].map(([file, members]) => [
      file,
      new Set(members.flatMap(({ unit }) => [...componentsOf(unit)])),
    ]),
  )
  const schemas = schemaFiles(components.written, users)
  const homes = new Map([
    ...[...schemas].flatMap(([file, members]) => members.map(({ name }) => [name, file] as const)),
    ...[...shared.declared.values()].map((name) => [name, 'shared'] as const),
  ])
  const layout: Layout = { homes, names, extension: options.extension }
  const exporting = (files: Iterable<string>) => [
    [...files]
      .sort()
      .map((file) => `export * from '${pathTo(file, 'index', layout)}'\n`)
      .join('') || 'export {}\n',
  ]
  const group = names.claim('group', '')

  const pieces = new Map<string, string[]>([
    ...[...schemas].map(([file, members]): [string, string[]] => [file, members.map(({ code }) => code)]),
    ...topics.map(([file, members]): [string, string[]] => [file, writeRoutes(members, group)]),
    ...webhookFiles.map(([file, members]): [string, string[]] => [file, members.map(({ code }) => code)]),
  ])
  if (schemas.size && !schemas.has('schemas')) pieces.set('schemas', exporting(schemas.keys()))
  const exported = [...pieces.keys()].filter((file) => !file.includes('/'))
  if (shared.declared.size)
    pieces.set(
      'shared',
      [...shared.declared].map(([code, name]) => `export const ${name} = ${code}\n`),
    )
  pieces.set('index', exporting(exported))
  return {
    files: new Map(
      [...pieces].map(([file, code]) => [
        `${file}.ts`,
        headerOf(`${file}.ts`) + wrapLines(withImports(file, code, layout)),
      ]),
    ),
    operations: [
      ...api.operations.map((operation) => outcomes.get(operation) as ImportedOperation),
      ...api.unreadable.map(({ label, problem }) => leftOut(label, problem)),
    ],
  }
}
