import { existsSync } from 'node:fs'
import { publish } from '@routelock/openapi/internal'
import { yaml } from '../io/on-demand.ts'
import { writeAtomically } from '../io/write-file.ts'
import { describeModule } from '../load-contracts/describe-module.ts'
import { parseFile, readBytes } from '../read-openapi/parse-file.ts'
import { formatJson } from '../snapshot/format.ts'
import { type Command, defineCommand } from './command.ts'

export const openapi: Command = defineCommand({
  name: 'openapi',
  summary: 'Describe the contracts as OpenAPI 3.1',
  arguments: ['module'],
  options: {
    out: { value: 'file', help: 'Where to write JSON, or YAML for .yaml and .yml. The default is standard output.' },
    title: { value: 'title', help: 'The default is the name in package.json.' },
    'api-version': { value: 'version', help: 'The default is the version in package.json.' },
    server: { value: 'URL', multiple: true, help: 'A base URL at which the API is served.' },
  },
  async run([module], { out, title, 'api-version': version, server }) {
    const manifest: Record<string, string | undefined> = existsSync('package.json')
      ? Object(parseFile(readBytes('package.json'), 'package.json'))
      : {}
    const describe = await describeModule(module, false, {
      title: title ?? manifest.name ?? 'API',
      version: version ?? manifest.version ?? '0.0.0',
    })
    const whole = publish(describe().document, server)
    const text = /\.ya?ml$/i.test(out ?? '') ? yaml().stringify(whole) : `${formatJson(whole)}\n`
    if (out) writeAtomically(out, text)
    process.stdout.write(out ? `Wrote ${out}.\n` : text)
    return 0
  },
})
