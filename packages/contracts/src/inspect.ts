// A declared schema, as the packages that describe it, sample it or write a serializer for it see it.

import type { MaybePromise } from './maybe-promise.ts'
import { isFileSchema } from './wire/checks/wire-form.ts'
import { derived } from './wire/parse.ts'
import { blank } from './wire/rules/absence.ts'
import { rebuild } from './zod/build.ts'
import { contains, fieldsOf, memberAt } from './zod/children.ts'
import { declaredAs } from './zod/copies.ts'
import { type DeclaredCheck, declaredChecks, originalOf, patternOf } from './zod/inspect.ts'
import { kindOf } from './zod/kinds.ts'
import { absenceOf, classOf, type Def, defOf, type Node, nodeOf, type Parsed, valuesOf } from './zod/node.ts'
import { parseWith } from './zod/run.ts'
import type { Schema } from './zod/schema.ts'
import * as structure from './zod/structure.ts'

/** Each answer is worked out when it is asked for. The functions that they come from say what they mean. */
export class Inspection {
  readonly node: Node

  constructor(schema: Schema) {
    this.node = nodeOf(schema)
  }

  get inner(): Node | undefined {
    return structure.inside(this.node)
  }

  get core(): Def {
    return defOf(structure.coreOf(this.node))
  }

  get shape(): Record<string, Node> | undefined {
    return structure.shapeOf(this.node)
  }

  /** The declared fields of every alternative. */
  get fields(): [key: string, field: Node][] {
    return structure.alternativesOf(this.node).flatMap(fieldsOf)
  }

  get element(): Node | undefined {
    return structure.elementOf(structure.coreOf(this.node))
  }

  /** The schema of one member, in the first alternative that has it. */
  memberAt(key: string | number): Node | undefined {
    return structure
      .alternativesOf(this.node)
      .map((one) => memberAt(one, key))
      .find(Boolean)
  }

  get original(): Node | undefined {
    return originalOf(this.node)
  }

  /** The schema as it was written, if this is its form at some date. */
  get declared(): Node | undefined {
    return declaredAs(this.node)
  }

  get values(): unknown[] | undefined {
    return valuesOf(this.node)
  }

  get checks(): DeclaredCheck[] {
    return declaredChecks(this.node)
  }

  get pattern(): RegExp | undefined {
    return patternOf(this.node)
  }

  get instanceOf(): unknown {
    return classOf(this.node)
  }

  get absence(): ReturnType<typeof absenceOf> {
    return absenceOf(this.node)
  }

  get blank(): unknown {
    return blank(this.node)
  }

  /** The schema that a sender is held to, since a `catch` is for the receiver. */
  get withoutCatch(): Node {
    return kindOf(this.node) === 'catch' ? new Inspection(this.inner as Node).withoutCatch : this.node
  }

  get isFile(): boolean {
    return isFileSchema(this.node)
  }

  get isJsonText(): boolean {
    return structure.isJsonText(this.node)
  }

  get isPreprocess(): boolean {
    return structure.isPreprocess(defOf(this.node))
  }

  get takesAnything(): boolean {
    return structure.takesAnything(this.node)
  }

  get takesAnyKey(): boolean {
    return structure.alternativesOf(this.node).some(structure.takesAnyKey)
  }

  get mayTakeUndefined(): boolean {
    return structure.mayTakeUndefined(this.node)
  }

  contains(test: (node: Node) => unknown): boolean {
    return contains(this.node, test)
  }

  /** What a receiver makes of some JSON, even if that has issues. */
  read(wire: unknown, { withChecks = true }: { withChecks?: boolean } = {}): MaybePromise<Parsed> {
    const schema = withChecks ? this.node : rebuild(this.node, { checks: [] })
    return parseWith(derived(schema, 'json', false).node, wire)
  }
}

export const inspect = (schema: Schema): Inspection => new Inspection(schema)
