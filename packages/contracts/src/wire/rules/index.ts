import { defOf, type Node } from '../../zod/node.ts'
import type { Rule } from '../rule.ts'
import { codec } from './codec.ts'
import { intersection } from './intersection.ts'
import { list } from './list.ts'
import { listed } from './listed.ts'
import { object } from './object.ts'
import { pipe } from './pipe.ts'
import { record } from './record.ts'
import { type RuleName, ruleNameOf } from './rule-name.ts'
import { scalar, verbatim } from './scalars.ts'
import { taggedUnion } from './tagged-union.ts'
import { collection, transform, undescribed, unknown } from './undescribed.ts'
import { union } from './union.ts'
import { exactOptional, leftToReceiver, withDefault, wrapper } from './wrappers.ts'

/** Any other kind, such as `custom` or `file`, is `undescribed`. */
const RULES: { [Name in RuleName]?: Rule<Name> } = {
  string: /* @__PURE__ */ scalar('string'),
  number: /* @__PURE__ */ scalar('number'),
  boolean: /* @__PURE__ */ scalar('boolean'),
  bigint: /* @__PURE__ */ scalar('bigint'),
  date: /* @__PURE__ */ scalar('date'),
  template_literal: verbatim,
  null: verbatim,
  undefined: verbatim,
  void: verbatim,
  never: verbatim,
  literal: listed,
  enum: listed,
  any: unknown,
  unknown,
  array: list,
  tuple: list,
  object,
  record,
  map: collection,
  set: collection,
  union,
  taggedUnion,
  intersection,
  optional: wrapper,
  exactOptional,
  nullable: wrapper,
  nonoptional: wrapper,
  lazy: wrapper,
  default: withDefault,
  prefault: withDefault,
  catch: leftToReceiver,
  readonly: leftToReceiver,
  pipe,
  codec,
  transform,
}

/** `asJson` and `extensible` bring their rules along, so that bundles without them are smaller. */
export const ruleFor = (node: Node): Rule =>
  (RULES[ruleNameOf(node)] ?? defOf(node).jsonRule ?? defOf(node).extensibleRule ?? undescribed) as Rule
