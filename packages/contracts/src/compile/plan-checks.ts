import * as core from 'zod/v4/core'
import { needsReceiversValue } from '../wire/derive.ts'
import { RECEIVER } from '../wire/rule.ts'
import { childrenOf } from '../zod/children.ts'
import { extendDefinition } from '../zod/copies.ts'
import { type DeclaredCheck, declaredChecks } from '../zod/inspect.ts'
import { checksOf, defOf, type Node } from '../zod/node.ts'
import { checkMessageOf, converts, copyWithContext, isSending, type Planning } from './plan.ts'
import { call, copy, literal, NotCompiled } from './source.ts'

type CheckDef = DeclaredCheck['def']
type CheckPlanner = (def: CheckDef, message: string | undefined, plan: Planning) => string | undefined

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

/** The functions with which zod decides some formats. They are copied, as a user's are. */
const VALIDATORS: Record<string, string> = {
  base64: 'isValidBase64',
  base64url: 'isValidBase64URL',
  ipv6: 'isValidIPv6',
  cidrv6: 'isValidCIDRv6',
  jwt: 'isValidJWT',
  credit_card: 'isValidCreditCard',
  iban: 'isValidIBAN',
}

const url: CheckPlanner = ({ hostname, protocol, normalize }, message) => {
  if (!hostname && !protocol && !normalize) return call('url', message)
  const isHttp = !normalize && Object(protocol).source === core.regexes.httpProtocol.source
  const rules = Object.entries({ hostname, protocol, normalize, start: isHttp && /^https?:\/\//i })
  return call('urlWith', literal(Object.fromEntries(rules.filter(([, rule]) => rule))), message)
}

const format: CheckPlanner = (def, message, plan) => {
  const name = def.format as string
  const [method, parameter = ''] = (Object.hasOwn(PARTS, name) && PARTS[name]) || []
  if (def.fn || Object.hasOwn(VALIDATORS, name)) {
    const own = copy(def.fn ?? Object(core)[VALIDATORS[name] as string], 'format', plan.code)
    return call(
      'passes',
      def.alg ? `(text) => (${own})(text, ${literal(def.alg)})` : own,
      literal({ format: name }),
      message,
    )
  }
  if (name === 'url') return url(def, message, plan)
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
    const [minimum, maximum] = core.util.NUMBER_FORMAT_RANGES[name as 'int32']
    if (name === 'safeint') return call('integer', literal(name), message)
    if (`${name}`.includes('int')) return call('sizedInteger', literal(name), `${minimum}`, `${maximum}`, message)
    return `${call('atLeast', `${minimum}`, 'true', message)}, ${call('atMost', `${maximum}`, 'true', message)}`
  },
  bigint_format({ format: name }, message) {
    const [minimum, maximum] = core.util.BIGINT_FORMAT_RANGES[name as 'int64']
    return `${call('atLeast', literal(minimum), 'true', message)}, ${call('atMost', literal(maximum), 'true', message)}`
  },
  keywords({ keywords }) {
    const { uniqueItems, minProperties, maxProperties } = Object(keywords)
    return uniqueItems ? call('uniqueItems') : call('propertyCount', literal(minProperties), literal(maxProperties))
  },
}

function planRefinement({ def, run }: DeclaredCheck, node: Node, plan: Planning): string {
  const { fn, path, params, error } = def
  const inner = fn ? undefined : plan.code.superRefinementIn(run)
  const message = checkMessageOf(fn || inner ? error : undefined, node, plan)
  if (inner) return call('refinedInContext', copyWithContext(inner, 'refinement', plan), message)
  if (!fn) return call('checkedInContext', copyWithContext(run, 'refinement', plan), message)
  const issue = path || params ? literal({ ...(!!path && { path }), ...(!!params && { params }) }) : undefined
  return call('refined', copy(fn, 'refinement', plan.code), issue, message)
}

function planCheck(check: DeclaredCheck, node: Node, plan: Planning): string {
  const { def } = check
  if (def.when && !/length|size/.test(def.check)) throw new NotCompiled('one of its checks has a `when`')
  if (def.check === 'overwrite') return call('running', copy(def.tx, 'overwrite', plan.code))
  const source =
    def.check === 'custom'
      ? planRefinement(check, node, plan)
      : Object.hasOwn(RULES, def.check) && RULES[def.check]?.(def, checkMessageOf(def.error, node, plan), plan)
  // The range of a float or a bigint is two checks.
  const isRange = def.check === 'bigint_format' || /^float/.test(`${def.format}`)
  if (!source || (def.abort && isRange)) throw new NotCompiled(`the runtime has no check "${def.format ?? def.check}"`)
  return def.abort ? call('aborting', source) : source
}

export function withChecks(source: string, node: Node, plan: Planning): string {
  const checks = declaredChecks(node).flatMap((check) => {
    // An older form of a route has code that is described, and never run.
    if (check.isIdle) return []
    const step = () => planCheck(check, node, plan)
    return (check.def.check === 'custom' || check.def.fn ? plan.unlessLeft(step) : step()) ?? []
  })
  return checks.length ? call('checked', source, ...checks) : source
}

const withOnly = (node: Node, count: number) => extendDefinition(node, { checks: defOf(node).checks?.slice(0, count) })

/** Whether a sender runs a schema's checks on what the receiver reads, as `derive` decides it. */
function isReadBack(node: Node, plan: Planning): boolean {
  if (!isSending(plan) || !needsReceiversValue(node, plan, true)) return false
  const hasMembers = childrenOf(node).length > 0 || !!defOf(node).jsonRule
  return needsReceiversValue(node, plan, hasMembers && converts(withOnly(node, 0), plan))
}

/** Adds the receiver's parse to a writer, unless that is left to the server. */
export function withReadBack(writer: string, node: Node, plan: Planning): string {
  const reader = plan.unlessLeft(() => plan.of(node, undefined, RECEIVER))
  return reader ? call('readBack', writer, reader, literal(plan.place)) : writer
}

/** Plans a schema by `rule`, and sees that a writer's checks get the value that they are written for. */
export function withChecksInPlace(node: Node, plan: Planning, rule: (node: Node) => string): string {
  if (!isReadBack(node, plan)) return rule(node)
  const reader = plan.unlessLeft(() => plan.of(node, undefined, RECEIVER))
  if (reader) return call('readBack', rule(withOnly(node, 0)), reader, literal(plan.place))
  // The checks before the first that needs the receiver still hold.
  return rule(
    withOnly(
      node,
      checksOf(node).findIndex((_, index) => isReadBack(withOnly(node, index + 1), plan)),
    ),
  )
}
