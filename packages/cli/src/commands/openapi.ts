import { existsSync } from 'node:fs'
import { isVersionDate } from '@routelock/contracts/internal'
import { contractsAt, publish } from '@routelock/openapi/internal'
import { InputError } from '../io/input-error.ts'
import { jsYaml } from '../io/on-demand.ts'
import { writeAtomically } from '../io/write-file.ts'
import { describeRoutes } from '../load-contracts/describe-module.ts'
import { type Contracts, loadContracts } from '../load-contracts/load-module.ts'
import { decodeFile, readBytes } from '../read-openapi/parse-file.ts'
import { parseAsNodeDoes } from '../read-openapi/parse-json.ts'
import { formatJson } from '../snapshot/format.ts'
import { listOf } from '../text/prose.ts'
import { type Command, defineCommand } from './command.ts'

/** The routes that have any of the tags. What is described from them names no other route or schema. */
function withTags(contracts: Contracts, tags: string[] = []): Contracts {
  const known = [...new Set(contracts.routes.flatMap(({ route }) => route.tags ?? []))].sort()
  const missing = tags.find((tag) => !known.includes(tag))
  if (missing !== undefined)
    throw new InputError(
      `--tag ${missing}: no route has that tag.${known.length ? ` The tags are ${listOf(known)}.` : ''}`,
    )
  const routes = contracts.routes.filter(({ route }) => !tags.length || route.tags?.some((tag) => tags.includes(tag)))
  return { ...contracts, routes }
}

/** Text is quoted if any version of YAML would read it as something else, such as `NO` or `12:30`. */
const asYaml = (document: object) => jsYaml().dump(JSON.parse(JSON.stringify(document)), { quoteStyle: 'double' })

export const openapi: Command = defineCommand({
  name: 'openapi',
  summary: 'Describe the contracts as OpenAPI 3.1',
  arguments: ['module'],
  options: {
    out: { value: 'file', help: 'Where to write JSON, or YAML for .yaml and .yml. The default is standard output.' },
    title: { value: 'title', help: 'The default is the name in package.json.' },
    'api-version': { value: 'version', help: 'The default is the version in package.json.' },
    at: { value: 'date', help: 'Describe the routes as a caller of this date knows them.' },
    server: { value: 'URL', multiple: true, help: 'A base URL at which the API is served.' },
    tag: { value: 'tag', multiple: true, help: 'Only the routes with this tag, and only their schemas.' },
  },
  async run([module], { out, at, title, 'api-version': version, server, tag }) {
    if (at !== undefined && !isVersionDate(at)) throw new InputError(`--at takes a day such as 2027-03-01, not "${at}"`)
    const manifest: Record<string, string | undefined> = existsSync('package.json')
      ? Object(parseAsNodeDoes(decodeFile(readBytes('package.json'), 'package.json'), 'package.json'))
      : {}
    const contracts = await loadContracts(module)
    const { document } = describeRoutes(withTags(at ? contractsAt(contracts, at) : contracts, tag), undefined, {
      title: title ?? manifest.name ?? 'API',
      version: version ?? manifest.version ?? '0.0.0',
    })
    const whole = publish(document, server)
    const text = /\.ya?ml$/i.test(out ?? '') ? asYaml(whole) : `${formatJson(whole)}\n`
    if (out) writeAtomically(out, text)
    process.stdout.write(out ? `Wrote ${out}.\n` : text)
    return 0
  },
})
