import { defOf, isExactOptional, type Node, typeOf } from '../../zod/node.ts'
import type { Rule } from '../rule.ts'
import { codec } from './codec.ts'
import { intersection } from './intersection.ts'
import { list } from './list.ts'
import { listed } from './listed.ts'
import { object } from './object.ts'
import { pipe } from './pipe.ts'
import { record } from './record.ts'
import { bigint, boolean, date, number, string, verbatim } from './scalars.ts'
import { taggedUnion } from './tagged-union.ts'
import { collection, transform, undescribed, unknown } from './undescribed.ts'
import { union } from './union.ts'
import { exactOptional, leftToReceiver, withDefault, wrapper } from './wrappers.ts'

/** The rule for each of zod's types. Any other, such as `custom` or `file`, is `undescribed`. */
const RULES: Record<string, Rule> = {
  string,
  number,
  boolean,
  bigint,
  date,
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
  intersection,
  optional: wrapper,
  nullable: wrapper,
  nonoptional: wrapper,
  lazy: wrapper,
  default: withDefault,
  prefault: withDefault,
  catch: leftToReceiver,
  readonly: leftToReceiver,
  pipe,
  transform,
}

export function ruleFor(node: Node): Rule {
  const { jsonRule, extensibleRule, discriminator, reverseTransform } = defOf(node)
  const own = jsonRule ?? extensibleRule
  if (own) return own as Rule
  if (discriminator !== undefined) return taggedUnion
  if (reverseTransform) return codec
  if (isExactOptional(node)) return exactOptional
  return RULES[typeOf(node)] ?? undescribed
}
