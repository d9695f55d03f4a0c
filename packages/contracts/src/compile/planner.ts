// Turns a declared schema into calls of the runtime. It mirrors `wire/rules`, and a property test holds the two together.

import { openingOf } from '../wire/extensible/open.ts'
import { isOnWire, isText, type Mode, nameOfMode } from '../wire/rule.ts'
import { type RuleName, ruleNameOf } from '../wire/rules/rule-name.ts'
import { mayBeString } from '../wire/text/json-text.ts'
import { rebuild } from '../zod/build.ts'
import { kindOf } from '../zod/kinds.ts'
import { absenceOf, defOf, type Node, typeOf, unwrap } from '../zod/node.ts'
import { withoutBounds } from '../zod/without-bounds.ts'
import { isSending, messageOf, type Planning, type PlanRule } from './plan.ts'
import { withChecks } from './plan-checks.ts'
import { codec, pipe, taggedUnion, transform, union, withUnknown } from './plan-choices.ts'
import { array, object, record } from './plan-containers.ts'
import { listed, scalar, unknown } from './plan-scalars.ts'
import { type Code, call, copy, literal, NotCompiled } from './source.ts'

const inner: PlanRule = (node, plan) => plan.of(unwrap(node) as Node)

const notModelled: PlanRule = (node) => {
  throw new NotCompiled(`the runtime has no ${kindOf(node) === 'exactOptional' ? 'exactOptional' : defOf(node).type}`)
}

const bare =
  (name: string): PlanRule =>
  (node, plan) =>
    call(name, messageOf(node, plan))

/** Adds a schema's checks to a rule that does not apply them itself. */
const thenChecks =
  (rule: PlanRule): PlanRule =>
  (node, plan) =>
    withChecks(rule(node, plan), node, plan)

/** The same for a reader only. An outer check needs the decoded value, which a writer has already encoded. */
const thenReadersChecks =
  <Kind>(rule: PlanRule<Kind>): PlanRule<Kind> =>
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
  if (fills && typeOf(unwrap(node) as Node) !== 'default') return notModelled(node, plan)
  return fills ? inner(node, plan) : call('optional', inner(node, plan))
}

const nothing: PlanRule = (node, plan) => call('nothing', literal(defOf(node).type), messageOf(node, plan))

const file: PlanRule = (node, plan) =>
  plan.place === 'multipart' ? call('file', messageOf(node, plan)) : notModelled(node, plan)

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

/** A kind that is not here makes its route load the original. */
const RULES: { [Name in RuleName]?: PlanRule<Name> } = {
  jsonText,
  extensible: thenReadersChecks(extensible),
  string: scalar,
  number: scalar,
  boolean: scalar,
  bigint: scalar,
  date: (node, plan) => (defOf(node).type === 'custom' ? notModelled : scalar)(node, plan),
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
  union: thenReadersChecks(union),
  optional: thenReadersChecks(optional),
  nullable: thenReadersChecks((node, plan) => call('nullable', inner(node, plan))),
  nonoptional: thenReadersChecks((node, plan) => call('required', inner(node, plan), messageOf(node, plan))),
  lazy: thenReadersChecks(inner),
  default: thenReadersChecks(withDefault),
  prefault: thenReadersChecks(withDefault),
  readonly: thenReadersChecks((node, plan) =>
    isSending(plan) ? inner(node, plan) : call('frozen', inner(node, plan)),
  ),
  catch: thenReadersChecks((node, plan) =>
    (isSending(plan) && !plan.picks && !plan.open && !isText(plan) ? inner : notModelled)(node, plan),
  ),
  taggedUnion: thenReadersChecks(taggedUnion),
  codec: thenReadersChecks(codec),
  pipe: thenReadersChecks(pipe),
  transform: thenChecks(transform),
}

/** Shorter source is repeated, which takes fewer bytes than a function of its own. */
const WORTH_SHARING = 40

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
    const key = `${nameOfMode(mode)} ${!mode.picks}`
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
    const rule = (RULES[ruleNameOf(node)] ?? notModelled) as PlanRule
    const source = rule(mode.lenient ? withoutBounds(node) : node, plan)
    return openingOf(node, mode) === 'members' ? withUnknown(node, source, plan) : source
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
