import { issuesIn, type ValidationIssue } from '../issue.ts'
import { writeHeaders } from '../wire/http/headers.ts'
import { type CallerRoute, converterFor } from './conversion.ts'
import type { RequestInput, WriteOptions, WrittenRequest } from './route-wire.ts'

const PARTS = ['params', 'query', 'headers', 'cookies', 'body'] as const

type WrittenParts = Partial<Omit<WrittenRequest, 'path'> & { params: string; cookies: string }>

/** A validation error lists the issues of all parts. */
async function writeParts(prepared: CallerRoute, input: RequestInput, options: WriteOptions): Promise<WrittenParts> {
  let part: (typeof PARTS)[number]
  const convert = converterFor(prepared, true, options, () => part)
  const parts: RequestInput = {
    params: undefined,
    query: undefined,
    headers: undefined,
    cookies: undefined,
    body: undefined,
  }
  let issues: ValidationIssue[] = []
  for (part of PARTS) {
    try {
      const written =
        part === 'body'
          ? prepared.body?.write(input.body, convert, true)
          : prepared.writers[part]?.(prepared, input[part], convert, options.instanceHeaders)
      parts[part] = written instanceof Promise ? await written : written
    } catch (thrown) {
      issues = issues.concat(issuesIn(thrown, part === 'cookies' ? 'headers' : part))
    }
  }
  if (issues.length) throw { '~issues': issues }
  // Each writer gives the type of its part.
  return parts as WrittenParts
}

export async function writeRequest(
  prepared: CallerRoute,
  input: RequestInput,
  options: WriteOptions,
): Promise<WrittenRequest> {
  prepared.checkParams?.(input.params)
  const {
    params: path = prepared.template.text,
    query = '',
    headers = {},
    cookies,
    body,
  } = await writeParts(prepared, input, options)
  if (cookies) headers.cookie = cookies
  const asking = prepared.asked?.ask?.(options, input.accept)
  if (!asking && !options.headers) return { path, query, headers, body }
  return { path, query, headers: { ...asking, ...writeHeaders(options.headers), ...headers }, body }
}

export function writeUrl(prepared: CallerRoute, input: RequestInput): string {
  prepared.checkParams?.(input.params)

  function write(part: 'params' | 'query'): string {
    let written: string | Promise<string>
    try {
      const convert = converterFor(prepared, true, {}, () => part)
      written = prepared.writers[part]?.(prepared, input[part], convert) ?? ''
    } catch (thrown) {
      throw { '~issues': issuesIn(thrown, part) }
    }
    if (typeof written === 'string') return written
    written.catch(() => {})
    throw new TypeError(`urlOf cannot wait for the asynchronous check in the ${part} of ${prepared.template.text}`)
  }

  const [path, query] = [write('params') || prepared.template.text, write('query')]
  return query ? `${path}?${query}` : path
}
