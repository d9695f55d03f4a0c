import { util } from 'zod/v4/core'
import { type DeclaredCheck, declaredChecks } from '../zod/inspect.ts'
import { defOf, type Node } from '../zod/node.ts'
import { isSending, messageFrom, type Planning } from './plan.ts'
import { call, copy, literal, NotCompiled } from './source.ts'

type CheckDef = DeclaredCheck['def']
type CheckPlanner = (def: CheckDef, message: string | undefined) => string | undefined

const bound =
  (name: string): CheckPlanner =>
  ({ value, inclusive }, message) =>
    call(name, literal(value instanceof Date ? +value : value), `${!!inclusive}`, message)

const measure =
  (name: 'length' | 'size'): CheckPlanner =>
  ({ [name]: exact, minimum = exact ?? 0, maximum = exact ?? Infinity }, message) =>
    call(name, `${minimum}`, `${maximum}`, `${exact !== undefined}`, message)

const PARTS: Record<string, [method: string, parameter: string]> = {
  starts_with: ['startsWith', 'prefix'],
  ends_with: ['endsWith', 'suffix'],
  includes: ['includes', 'includes'],
}

const format: CheckPlanner = (def, message) => {
  const name = def.format as string
  const [method, parameter = ''] = (Object.hasOwn(PARTS, name) && PARTS[name]) || []
  if (def.fn) return
  if (name === 'url')
    return ['protocol', 'hostname', 'normalize'].some((key) => key in def) ? undefined : call('url', message)
  if (!method) return def.pattern ? call('matches', literal(name), literal(def.pattern), message) : undefined
  const test = `(text) => text.${method}(${literal(def[parameter])}${def.position ? `, ${literal(def.position)}` : ''})`
  return call('passes', test, literal({ origin: 'string', format: name, [parameter]: def[parameter] }), message)
}

const RULES: Record<string, CheckPlanner> = {
  greater_than: bound('atLeast'),
  less_than: bound('atMost'),
  min_length: measure('length'),
  max_length: measure('length'),
  length_equals: measure('length'),
  min_size: measure('size'),
  max_size: measure('size'),
  size_equals: measure('size'),
  mime_type: ({ mime }, message) => call('mimeType', literal(mime), message),
  multiple_of: ({ value }, message) =>
    typeof value === 'number' ? call('multipleOf', literal(value), message) : undefined,
  string_format: format,
  number_format({ format: name }, message) {
    const [minimum, maximum] = util.NUMBER_FORMAT_RANGES[name as 'int32']
    if (name === 'safeint') return call('integer', literal(name), message)
    if (`${name}`.includes('int')) return call('sizedInteger', literal(name), `${minimum}`, `${maximum}`, message)
    return `${call('atLeast', `${minimum}`, 'true', message)}, ${call('atMost', `${maximum}`, 'true', message)}`
  },
  bigint_format({ format: name }, message) {
    const [minimum, maximum] = util.BIGINT_FORMAT_RANGES[name as 'int64']
    return `${call('atLeast', literal(minimum), 'true', message)}, ${call('atMost', literal(maximum), 'true', message)}`
  },
  keywords({ keywords }) {
    const { uniqueItems, minProperties, maxProperties } = Object(keywords)
    return uniqueItems ? call('uniqueItems') : call('propertyCount', literal(minProperties), literal(maxProperties))
  },
}

/** Adds built-in checks. Refinements are left to the server, as are a request's overwrite and the checks after it. */
export function withChecks(source: string, node: Node, plan: Planning): string {
  const checks: string[] = []
  for (const check of declaredChecks(node)) {
    const { def } = check
    const changes = def.check === 'overwrite' || check.assignsValue
    if (plan.picks && (def.check === 'custom' || (changes && isSending(plan))))
      throw new NotCompiled("its code may pick a union's member")
    if (changes && isSending(plan)) break
    if (def.check === 'custom' && !changes) continue
    const isUsual = !def.abort && (!def.when || /length|size/.test(def.check)) && Object.hasOwn(RULES, def.check)
    const isModelled = !check.isByFunction || def.format === 'url'
    const own =
      isUsual && isModelled ? RULES[def.check]?.(def, messageFrom(def.error ?? defOf(node).error, plan)) : undefined
    if (own) checks.push(own)
    else if (def.check === 'overwrite') checks.push(call('running', copy(def.tx, 'overwrite', plan.code)))
    else throw new NotCompiled(`the runtime has no check "${def.format ?? def.check}"`)
  }
  return checks.length ? call('checked', source, ...checks) : source
}
