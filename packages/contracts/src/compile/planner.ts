// Turns a declared schema into calls of the runtime. It mirrors `wire/rules`, and a property test holds the two together.

import { openingOf } from '../wire/extensible/open.ts'
import { CLOSED, isOnWire, isText, nameOfMode } from '../wire/rule.ts'
import { type RuleName, ruleNameOf } from '../wire/rules/rule-name.ts'
import { mayBeString } from '../wire/text/json-text.ts'
import { rebuild } from '../zod/build.ts'
import { defOf, type Node, unwrap } from '../zod/node.ts'
import { withoutBounds } from '../zod/without-bounds.ts'
import { isSending, messageOf, type PlanMode, type Planning, type PlanRule } from './plan.ts'
import { withChecks, withChecksInPlace } from './plan-checks.ts'
import { codec, intersection, pipe, taggedUnion, transform, union, withUnknown } from './plan-choices.ts'
import { array, object, record, tuple } from './plan-containers.ts'
import { custom, listed, scalar, template, unknown } from './plan-scalars.ts'
import { caught, exactOptional, inner, nullable, optional, readonly, required, withDefault } from './plan-wrappers.ts'
import { attempt, type Code, call, literal, NotCompiled } from './source.ts'

const notModelled: PlanRule = (node) => {
  throw new NotCompiled(`the runtime has no ${defOf(node).type}`)
}

const bare =
  (name: string): PlanRule =>
  (node, plan) =>
    call(name, messageOf(node, plan))

/** Adds a schema's checks to a rule that does not apply them itself. */
const thenChecks =
  <Kind>(rule: PlanRule<Kind>): PlanRule<Kind> =>
  (node, plan) =>
    withChecks(rule(node, plan), node, plan)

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
  extensible: thenChecks(extensible),
  string: scalar,
  number: scalar,
  boolean: scalar,
  bigint: scalar,
  date: scalar,
  template_literal: template,
  null: thenChecks(bare('onlyNull')),
  never: bare('never'),
  undefined: thenChecks(nothing),
  void: thenChecks(nothing),
  file: thenChecks(file),
  literal: listed,
  enum: listed,
  any: unknown,
  unknown,
  custom,
  object,
  array,
  tuple,
  record,
  union,
  taggedUnion: thenChecks(taggedUnion),
  intersection,
  optional: thenChecks(optional),
  exactOptional: thenChecks(exactOptional),
  nullable: thenChecks(nullable),
  nonoptional: thenChecks(required),
  lazy: thenChecks(inner),
  default: thenChecks(withDefault),
  prefault: thenChecks(withDefault),
  readonly: thenChecks(readonly),
  catch: thenChecks(caught),
  codec,
  pipe: thenChecks(pipe),
  transform: thenChecks(transform),
}

/** Applies the rule for a schema, within whatever its opening adds. */
function planOpened(node: Node, plan: Planning): string {
  const opening = openingOf(node, plan)
  if (opening === 'closed') return plan.of(node, undefined, CLOSED)
  const source = ((RULES[ruleNameOf(node)] ?? notModelled) as PlanRule)(node, plan)
  return opening === 'members' ? withUnknown(node, source, plan) : source
}

export interface Planned {
  source: string
  /** The paths of the first few schemas whose code is left to the server. */
  left: string[][]
}

const MOST_LEFT = 12

/** One that has no `source` is still being planned. */
type Entry = Partial<Planned> & { name?: string }

/** Shorter source is repeated, which takes fewer bytes than a function of its own. */
const WORTH_SHARING = 40

/** Plans the schemas of one module. What several of them have in common becomes a function of its own. */
export class Planner {
  /** The source that each such function gives, by its name. */
  readonly functions: Map<string, string> = new Map()
  private readonly names = new Map<string, string>()
  private readonly memos = new Map<string, Map<Node, Entry>>()
  readonly code: Code
  /** What has been remembered since the last schema that was planned whole. */
  private recent: (() => unknown)[] = []
  private count = 0

  constructor(code: Code) {
    this.code = code
  }

  /** It throws `NotCompiled`. */
  plan(node: Node, mode: PlanMode): Planned {
    this.recent = []
    const planned = this.attempt(() => this.visit(node, mode, []))
    if (planned instanceof NotCompiled) throw planned
    return planned
  }

  private attempt<T>(step: () => T): T | NotCompiled {
    const known = this.recent.length
    const result = attempt(step)
    // A part may refer to a schema around it that has now failed.
    if (result instanceof NotCompiled) for (const forget of this.recent.splice(known)) forget()
    return result
  }

  private visit(node: Node, mode: PlanMode, path: string[]): Planned {
    const key = `${nameOfMode(mode)} ${isSending(mode) && !mode.decides}`
    const memo = this.memos.get(key) ?? new Map<Node, Entry>()
    this.memos.set(key, memo)
    const known = memo.get(node)
    if (known) {
      if (known.source) return known as Planned
      // The schema is inside itself.
      if (isText(mode)) throw new NotCompiled('it contains itself, in text')
      known.name ??= `$${++this.count}`
      return { source: call('shared', known.name), left: [] }
    }
    const entry: Entry = {}
    memo.set(node, entry)
    this.recent.push(() => memo.delete(node))
    const { source, left } = this.apply(node, mode, path)
    return Object.assign(entry, { source: this.share(source, entry.name), left: left.slice(0, MOST_LEFT) })
  }

  private apply(node: Node, mode: PlanMode, path: string[]): Planned {
    const left: string[][] = []
    const plan: Planning = {
      ...mode,
      code: this.code,
      path,
      of: (child, key, changes) => {
        try {
          const planned = this.visit(child, { ...mode, ...changes }, key ? [...path, key] : path)
          for (const place of planned.left) left.push(key ? [key, ...place] : place)
          return planned.source
        } catch (error) {
          if (key && error instanceof NotCompiled) error.path.unshift(key)
          throw error
        }
      },
      unlessLeft: (step) => {
        if (!isSending(mode) || mode.decides) return step()
        const source = this.attempt(step)
        if (!(source instanceof NotCompiled)) return source
        left.push([])
      },
    }
    const source = withChecksInPlace(mode.lenient ? withoutBounds(node) : node, plan, (own) => planOpened(own, plan))
    return { source, left }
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
