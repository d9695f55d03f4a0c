import { isWebhook } from '@routelock/contracts/internal'
import { METHODS } from '@routelock/contracts/internal-http'
import { InputError } from '../io/input-error.ts'
import { type Contracts, loadContracts } from '../load-contracts/load-module.ts'
import type { Cursor } from '../read-openapi/cursor.ts'
import { readCorrected } from '../read-openapi/overlay.ts'
import { readApi } from '../read-openapi/read-api.ts'
import { topOf } from '../read-openapi/references.ts'
import { printer } from '../report/print.ts'
import { printable } from '../text/escapes.ts'
import { Examples } from '../verify/examples.ts'
import { Target } from '../verify/target.ts'
import { verifyRoutes } from '../verify/verify-routes.ts'
import { loadImported } from '../write-contracts/self-check.ts'
import { writeFiles } from '../write-contracts/write-files.ts'
import { type Command, defineCommand, FORMAT_OPTION, OVERLAY_OPTION } from './command.ts'
import { isDocument, NO_DOCUMENT } from './load-versions.ts'

function amount(flag: string, text: string | undefined, usual: number, unit = 1): number {
  const value = Number(text ?? usual) * unit
  if (!(value >= 1 && value < 2 ** 31)) throw new InputError(`--${flag} ${text}: expected a positive number`)
  return Math.floor(value)
}

function showProgress(done: number, total: number, line: string): void {
  const text = `[${done}/${total}] ${printable(line)}`
  if (!process.stderr.isTTY) process.stderr.write(`${text}\n`)
  else process.stderr.write(`\r\x1b[2K${done < total ? text.slice(0, process.stderr.columns - 1) : ''}`)
}

/** A document is imported first, and nothing is written. */
async function load(source: string, overlays: string[] | undefined): Promise<Contracts & { document?: Cursor }> {
  if (overlays && !isDocument(source)) throw new InputError(NO_DOCUMENT)
  if (!isDocument(source)) return loadContracts(source)
  const parsed = readCorrected(source, overlays)
  const imported = writeFiles(readApi(parsed, source), {
    tolerant: false,
    dates: false,
    shortNames: false,
    extension: '.js',
  })
  return { ...(await loadImported(imported)), document: topOf(parsed, source) }
}

export const verify: Command = defineCommand({
  name: 'verify',
  summary: 'Send valid requests to a running server, and report where its answers depart from the contracts',
  arguments: ['module or openapi file'],
  options: {
    url: { value: 'base URL', help: 'The server to call.' },
    header: { value: 'Name: value', multiple: true, help: 'Sent with every request, and kept out of the output.' },
    example: {
      value: 'name=value',
      multiple: true,
      help: 'A value for a param or field. Write route.name=value for one route.',
    },
    methods: { value: 'list', help: 'The methods to send, or "all". The default is GET,HEAD.' },
    requests: { value: 'count', help: 'Requests for each route, at most. The default is 3.' },
    concurrency: { value: 'count', help: 'Requests at a time. The default is 4.' },
    timeout: { value: 'seconds', help: 'For one request. The default is 10.' },
    'max-time': { value: 'seconds', help: 'For the whole run. The default is 300.' },
    seed: { value: 'text', help: 'Another seed gives other requests.' },
    'require-success': { help: 'Fail if a route that was called never succeeded.' },
    overlay: OVERLAY_OPTION,
    format: FORMAT_OPTION,
  },
  isSelfReporting: () => true,
  async run([module], options) {
    const print = printer(options.format)
    if (!options.url) throw new InputError('--url <base URL> is required')
    const methods = options.methods === 'all' ? METHODS : (options.methods ?? 'GET,HEAD').toUpperCase().split(/\s*,\s*/)
    if (!methods.every((method) => METHODS.includes(method)))
      throw new InputError(`--methods takes "all", or some of ${METHODS}`)
    const target = new Target(options.url, options.header ?? [])
    const { routes: all, document } = await load(module, options.overlay)
    const routes = all.filter(({ route }) => !isWebhook(route))
    if (!routes.length)
      throw new InputError(`${module}: it has only webhooks, which a server sends and does not answer`)
    return print(
      await verifyRoutes(routes, {
        target,
        document,
        methods,
        examples: new Examples(options.example ?? [], routes, target),
        requests: amount('requests', options.requests, 3),
        concurrency: amount('concurrency', options.concurrency, 4),
        timeout: amount('timeout', options.timeout, 10, 1000),
        maxTime: amount('max-time', options['max-time'], 300, 1000),
        seed: options.seed ?? '',
        requireSuccess: options['require-success'] ?? false,
        progress: showProgress,
      }),
    )
  },
})
