// Turns a declared schema into calls of the runtime. It mirrors `wire/rules`, and a property test holds the two together.

import { canGrow } from '../wire/extensible/open.ts'
import { isOnWire, isText, type Mode } from '../wire/rule.ts'
import { mayBeString } from '../wire/text/json-text.ts'
import { rebuild } from '../zod/build.ts'
import { absenceOf, defOf, isExactOptional, type Node, unwrap } from '../zod/node.ts'
import { withoutBounds } from '../zod/without-bounds.ts'
import { isSending, messageOf, type Planning, type PlanRule } from './plan.ts'
import { withChecks } from './plan-checks.ts'
import { codec, pipe, taggedUnion, transform, union, withUnknown } from './plan-choices.ts'
import { array, object, record } from './plan-containers.ts'
import { listed, scalar, unknown } from './plan-scalars.ts'
import { type Code, call, copy, literal, NotCompiled } from './source.ts'

const inner: PlanRule = (node, plan) => plan.of(unwrap(node) as Node)

const notModelled: PlanRule = (node) => {
  throw new NotCompiled(`the runtime has no ${isExactOptional(node) ? 'exactOptional' : defOf(node).type}`)
}

const bare =
  (name: string): PlanRule =>
  (node, plan) =>
    call(name, messageOf(node, plan))

/** A rule that leaves the checks to this one. */
const thenChecks =
  (rule: PlanRule): PlanRule =>
  (node, plan) =>
    withChecks(rule(node, plan), node, plan)

/** A sender has only the wire form by then. */
const thenCode =
  (rule: PlanRule): PlanRule =>
  (node, plan) => {
    const source = rule(node, plan)
    const checked = withChecks(source, node, plan)
    if (checked !== source && isSending(plan))
      throw new NotCompiled('it has a check outside a wrapper, a pipe or a union')
    return checked
  }

const withDefault: PlanRule = (node, plan) => {
  if (isSending(plan)) return call('optional', inner(node, plan))
  const value = plan.code.defaultOf(node)
  if (defOf(node).type === 'prefault') return notModelled(node, plan)
  return call(
    'withDefault',
    inner(node, plan),
    typeof value === 'function' ? copy(value, 'default', plan.code) : `() => (${literal(value)})`,
  )
}

const optional: PlanRule = (node, plan) => {
  const fills = !isSending(plan) && absenceOf(node) === 'filled'
  if (isExactOptional(node) || (fills && defOf(unwrap(node) as Node).type !== 'default')) return notModelled(node, plan)
  return fills ? inner(node, plan) : call('optional', inner(node, plan))
}

const nothing: PlanRule = (node, plan) => call('nothing', literal(defOf(node).type), messageOf(node, plan))

const file: PlanRule = (node, plan) =>
  plan.place === 'multipart' ? call('file', messageOf(node, plan)) : notModelled(node, plan)

const RULES: Record<string, PlanRule> = {
  string: scalar,
  number: scalar,
  boolean: scalar,
  bigint: scalar,
  date: scalar,
  null: thenChecks(bare('onlyNull')),
  never: bare('never'),
  undefined: thenChecks(nothing),
  void: thenChecks(nothing),
  file: thenChecks(file),
  literal: listed,
  enum: listed,
  any: unknown,
  unknown,
  object,
  array,
  record,
  union: thenCode(union),
  optional: thenCode(optional),
  nullable: thenCode((node, plan) => call('nullable', inner(node, plan))),
  nonoptional: thenCode((node, plan) => call('required', inner(node, plan), messageOf(node, plan))),
  lazy: thenCode(inner),
  default: thenCode(withDefault),
  prefault: thenCode(withDefault),
  readonly: thenCode((node, plan) => (isSending(plan) ? inner(node, plan) : call('frozen', inner(node, plan)))),
  catch: thenCode((node, plan) =>
    (isSending(plan) && !plan.picks && !plan.open && !isText(plan) ? inner : notModelled)(node, plan),
  ),
  pipe: thenCode(pipe),
  transform: thenChecks(transform),
}

const jsonText: PlanRule = (node, plan) => {
  const content = plan.of(rebuild(node, { jsonRule: undefined }), undefined, isText(plan) ? { place: 'json' } : {})
  if (!isText(plan)) return content
  return isSending(plan)
    ? call('asJsonText', content, literal(plan.place))
    : call('fromJsonText', content, `${mayBeString(node)}`)
}

const extensible: PlanRule = (node, plan) => {
  if (isSending(plan)) return inner(node, plan)
  return isOnWire(plan) ? withUnknown(unwrap(node) as Node, inner(node, plan), plan) : notModelled(node, plan)
}

function ruleFor(node: Node): PlanRule {
  const { type, jsonRule, extensibleRule, discriminator, reverseTransform } = defOf(node)
  if (jsonRule) return jsonText
  if (extensibleRule) return thenCode(extensible)
  if (discriminator !== undefined) return thenCode(taggedUnion)
  return reverseTransform ? thenCode(codec) : (RULES[type] ?? notModelled)
}

/** Shorter source is repeated, which takes fewer bytes than a function of its own. */
const WORTH_SHARING = 40

const FLAGS = ['exact', 'httpDate', 'open', 'lenient', 'picks'] as const

/** Plans the schemas of one module. What several of them have in common becomes a function of its own. */
export class Planner {
  /** The source that each such function gives, by its name. */
  readonly functions: Map<string, string> = new Map()
  private readonly names = new Map<string, string>()
  private readonly memos = new Map<string, Map<Node, { source?: string; name?: string }>>()
  private readonly code: Code
  /** What has been remembered since the last schema that was planned whole. */
  private recent: (() => unknown)[] = []
  private count = 0

  constructor(code: Code) {
    this.code = code
  }

  /** It throws `NotCompiled`. */
  plan(node: Node, mode: Mode): string {
    this.recent = []
    try {
      return this.visit(node, mode, [])
    } catch (error) {
      // A part may refer to a schema around it that has now failed.
      for (const forget of this.recent) forget()
      throw error
    }
  }

  private visit(node: Node, mode: Partial<Planning> & Mode, path: string[]): string {
    const key = `${mode.place} ${mode.direction} ${FLAGS.map((flag) => !mode[flag])}`
    const memo = this.memos.get(key) ?? new Map<Node, { source?: string; name?: string }>()
    this.memos.set(key, memo)
    const known = memo.get(node)
    if (known) {
      if (known.source) return known.source
      // The schema is inside itself.
      if (isText(mode)) throw new NotCompiled('it contains itself, in text')
      known.name ??= `$${++this.count}`
      return call('shared', known.name)
    }
    const entry: { source?: string; name?: string } = {}
    memo.set(node, entry)
    this.recent.push(() => memo.delete(node))
    entry.source = this.share(this.apply(node, mode, path), entry.name)
    return entry.source
  }

  private apply(node: Node, mode: Mode, path: string[]): string {
    const of: Planning['of'] = (child, key, changes) => {
      try {
        return this.visit(child, { ...mode, ...changes }, key ? [...path, key] : path)
      } catch (error) {
        if (key && error instanceof NotCompiled) error.path.unshift(key)
        throw error
      }
    }
    const plan: Planning = { ...mode, code: this.code, path, of }
    const source = ruleFor(node)(mode.lenient ? withoutBounds(node) : node, plan)
    const { jsonRule, options, discriminator } = defOf(node)
    const grows = mode.open && !jsonRule && (!options || discriminator !== undefined) && canGrow(node)
    return grows ? withUnknown(node, source, plan) : source
  }

  /** The same for source that gives anything but a reader or writer. Each use builds it anew. */
  repeated(source: string): string {
    return source.length < WORTH_SHARING ? source : call('built', this.nameOf(source))
  }

  private share(source: string, recursiveName: string | undefined): string {
    return source.length < WORTH_SHARING && !recursiveName ? source : call('shared', this.nameOf(source, recursiveName))
  }

  private nameOf(source: string, name = this.names.get(source) ?? `$${++this.count}`): string {
    this.names.set(source, name)
    this.functions.set(name, source)
    return name
  }
}
