import { compareApis } from '../compare/compare-apis.ts'
import { loadVersions } from '../load-api.ts'
import { printer, showsSources } from '../report/print.ts'
import { type Command, defineCommand, FORMAT_OPTION } from './command.ts'

export const diff: Command = defineCommand({
  name: 'diff',
  summary: 'Compare two versions of an API, each a contracts module or an OpenAPI file',
  arguments: ['old', 'new'],
  options: { format: FORMAT_OPTION },
  async run([before, after], { format }) {
    const print = printer(format)
    const [old, current] = await loadVersions([before, after], showsSources(format))
    return print({ changes: await compareApis(old, current), file: after, sources: current.code?.sources })
  },
})
