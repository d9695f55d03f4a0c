import { compareApis } from '../compare/compare-apis.ts'
import { releaseOf } from '../compare/release.ts'
import { warnOfIgnored } from '../read-openapi/ignored.ts'
import { printer, showsSources } from '../report/print.ts'
import { aboutFixes } from '../versions/fixes.ts'
import { ALL_OPTION, type Command, defineCommand, FORMAT_OPTION, OVERLAY_OPTION } from './command.ts'
import { loadVersions } from './load-versions.ts'

export const diff: Command = defineCommand({
  name: 'diff',
  summary: 'Compare two versions of an API, each a contracts module or an OpenAPI file',
  arguments: ['old', 'new'],
  options: {
    all: ALL_OPTION,
    overlay: OVERLAY_OPTION,
    format: { ...FORMAT_OPTION, help: 'text (the default), json, markdown, github, sarif or changelog' },
  },
  async run([before, after], { all, format, overlay }) {
    const print = printer(format, true)
    const [old, current] = await loadVersions([before, after], showsSources(format), overlay)
    warnOfIgnored(old.ignored, current.ignored)
    const changes = await compareApis(old, current)
    const release = format === 'changelog' && { release: releaseOf(old, current, changes) }
    const notes = aboutFixes(changes, old, current)
    return print({ changes, notes, listsAll: all, file: after, sources: current.code?.sources, ...release })
  },
})
