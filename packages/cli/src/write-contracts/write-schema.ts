import {
  declarationsOf,
  deref,
  isAnything,
  isNothing,
  keywordsOf,
  type Linked,
  withBases,
} from '../read-openapi/linked.ts'
import { and, memberOf } from '../value-sets/algebra.ts'
import { Solver } from '../value-sets/solver.ts'
import { isContainer, type Scalar } from '../value-sets/term.ts'
import { type Expression, NEVER, NULL, plain, type Scope, UNKNOWN, unionOf, valuesOf } from './expression.ts'
import { mergeParts, ownPart } from './merge.ts'
import { enclose, quote } from './source.ts'
import { writeArray, writeObject } from './write-containers.ts'
import { writeFile, writeNumber, writeString } from './write-scalars.ts'

const NO_EQUIVALENT = [
  'not',
  'if',
  'contains',
  'dependentRequired',
  'dependentSchemas',
  'unevaluatedItems',
  'unknown',
] as const
/** These are read by the field that holds the schema. */
const OF_THE_FIELD = ['default', 'readOnly', 'writeOnly']
const TELLING: [type: string, keywords: RegExp][] = [
  ['object', /roperties|required|propertyNames/],
  ['array', /tems$|contains/],
  ['string', /Length|pattern$|format/],
  ['number', /imum$|multipleOf/],
]

const solver = new Solver()
const constraintsOf = (schema: Linked) =>
  keywordsOf(schema).filter((key) => !OF_THE_FIELD.includes(key) && !(key === 'x-routelock' && schema[key]?.extensible))

export const writeSchema = (schema: Linked, scope: Scope): Expression =>
  scope.refer(deref(schema), scope) ?? writeInline(deref(schema), scope)

/** Writes a schema out, even if it is a component. */
export function writeInline(schema: Linked, scope: Scope): Expression {
  const closed = writeClosed(schema, scope)
  return schema['x-routelock']?.extensible ? extended(closed, scope) : closed
}

/** Only an enum or a discriminated union can be extensible. */
function extended({ code, type }: Expression, scope: Scope): Expression {
  const [, core, tag, nullable = ''] =
    /^(z\.(?:enum\(|literal\(|discriminatedUnion\(('[^']*')).*?)(\.nullable\(\))?$/s.exec(code) ?? []
  if (!core) scope.lose(scope.path, 'it is not extensible')
  const unknown = tag
    ? `{ ${tag}: { unknown: string | number }, unknown: Record<string, unknown> }`
    : '{ unknown: string | number }'
  return core
    ? {
        code: `extensible(${core})${nullable}`,
        type: (side) => type(side) + (side === 'output' ? ` | ${unknown}` : ''),
      }
    : { code, type }
}

function writeClosed(schema: Linked, scope: Scope): Expression {
  if (isNothing(schema)) return NEVER
  const members = schema.oneOf ?? schema.anyOf
  const isList = (part: Linked) => !!part.enum || part.const !== undefined
  if (isList(schema) || (members?.every(isList) && members.length)) {
    // The comparison's own reading of the schema leaves just the values that pass all its keywords.
    const branches = scope.space.termOf(schema).branches()
    if (branches.every((branch) => branch.values && !isContainer(branch)))
      return valuesOf(branches.flatMap(({ values }) => values as Scalar[]))
    if (isList(schema)) return valuesOf(schema.enum ?? [schema.const ?? null])
  }
  if (schema.$ref || schema.allOf) return writeAllOf(schema, scope)
  if (members) return writeUnion(schema, members, scope)

  for (const key of NO_EQUIVALENT)
    if (schema[key]) scope.lose(scope.path, `${key === 'unknown' ? schema.unknown : `"${key}"`} is not checked`)
  const { checks, effects = [], patterns } = schema['x-routelock'] ?? {}
  if (checks || patterns || effects.some((id) => id !== 'comma-separated'))
    scope.lose(scope.path, 'it has rules that only its original code holds')
  const implied = TELLING.filter(([, telling]) => keywordsOf(schema).some((key) => telling.test(key))).map(
    ([type]) => type,
  )
  if (!schema.type && !implied.length) return UNKNOWN
  if (!schema.type) scope.lose(scope.path, `it has no type, and is taken to be ${implied.join(' or ')}`)
  return unionOf([schema.type ?? implied].flat().map((type) => writeType(schema, type, scope)))
}

function writeType(schema: Linked, type: string, scope: Scope): Expression {
  if (type === 'object') return schema.file ? writeFile(schema, scope) : writeObject(schema, scope)
  if (type === 'array') return writeArray(schema, scope)
  if (type === 'string') return writeString(schema, scope)
  return type === 'null' ? NULL : type === 'boolean' ? plain('z.boolean()', 'boolean') : writeNumber(schema, type)
}

function writeAllOf(schema: Linked, scope: Scope): Expression {
  const direct = [schema.$ref ?? [], schema.allOf ?? [], ownPart(schema)]
    .flat()
    .filter((part) => constraintsOf(part).length)
  const [first] = direct
  if (withBases(schema).some((base) => base.$ref === schema || base.allOf?.includes(schema))) {
    scope.lose(scope.path, 'it extends itself')
    return UNKNOWN
  }
  if (direct.length < 2) return first ? writeSchema(first, scope) : UNKNOWN

  const merged = mergeParts(withBases(schema).toReversed().map(ownPart))
  if (!merged) {
    const sides = direct.map((part) => writeSchema(withTypeOf(part, direct), scope))
    if (
      direct
        .flatMap(withBases)
        .some(({ additionalProperties }) => additionalProperties && isNothing(additionalProperties))
    )
      scope.lose(scope.path, 'a closed object in "allOf" accepts the keys of the other members')
    return {
      code: sides.map(({ code }) => code).reduce((left, right) => enclose('z.intersection(', [left, right], ')')),
      type: (side) => sides.map(({ type }) => `(${type(side)})`).join(' & '),
    }
  }
  if (`${merged.type}` !== 'object' || constraintsOf(merged).some((key) => !/^(type|properties|required)$/.test(key)))
    return writeInline(merged, scope)
  const bases = direct.map(deref).filter((base) => isPlainObject(base) && base.name && !scope.isRecursive(base))
  return writeObject(merged, scope, bases)
}

/** Whether a schema is written as a `z.object` whose shape can be spread into another. */
function isPlainObject(schema: Linked): boolean {
  const parts = withBases(schema)
  return (
    parts.some(({ type }) => type) &&
    parts.some(({ properties }) => properties) &&
    parts.every((part) =>
      constraintsOf(part).every(
        (key) => /^(properties|required|allOf|\$ref)$/.test(key) || (key === 'type' && part.type === 'object'),
      ),
    )
  )
}

/** One side of an intersection may leave its type to the other. */
function withTypeOf(part: Linked, all: Linked[]): Linked {
  const type = all.flatMap(withBases).find((other) => other.type)?.type
  return type && !withBases(part).some((base) => base.type) ? { type, allOf: [part] } : part
}

function writeUnion(schema: Linked, given: Linked[], scope: Scope): Expression {
  const {
    name: _,
    'x-routelock': ___,
    [schema.oneOf ? 'oneOf' : 'anyOf']: __,
    ...shared
  } = schema as Record<string, unknown> as Linked & Record<string, unknown>
  const typesOf = (part: Linked) =>
    scope.space
      .termOf(part)
      .branches()
      .map(({ type }) => type)
  // Keywords beside the union hold for each member, unless they only repeat the members' type.
  const addsNothing = (member: Linked) =>
    constraintsOf(shared).every(
      (key) =>
        key === 'type' && shared.type !== 'integer' && typesOf(member).every((type) => typesOf(shared).includes(type)),
    )
  const members = given.map((member) => (addsNothing(member) ? member : { allOf: [member, shared] }))
  const written = members.map((member) => writeSchema(member, scope))

  const tag = tagOf(
    members.filter((_, index) => written[index]?.code !== NULL.code),
    scope,
  )
  if (tag !== undefined) return unionOf(written, `z.discriminatedUnion(${quote(tag)}, `)
  const terms = members.map((member) => scope.space.termOf(member))
  const mayOverlap = () =>
    terms.some((term, index) => terms.slice(index + 1).some((other) => solver.solve(and(term, other)) !== 'empty'))
  return unionOf(written, schema.oneOf && mayOverlap() ? 'z.xor(' : 'z.union(')
}

/** The key whose value tells the members apart, if they are all objects that have one. */
function tagOf(members: Linked[], scope: Scope): string | undefined {
  const objects = members.map((member) => scope.space.termOf(member).branches())
  const isWrittenAsObject = (member: Linked) =>
    !scope.isRecursive(deref(member)) &&
    withBases(member).every((part) => !part.oneOf && !part.anyOf && !part.enum) &&
    !!mergeParts(withBases(member).map(ownPart))
  if (
    members.length < 2 ||
    objects.some(([first, second]) => second || !first?.fields) ||
    !members.every(isWrittenAsObject)
  )
    return
  return objects[0]?.[0]?.required?.find((key) => {
    const lists = objects.map(([object]) =>
      object?.required?.includes(key)
        ? memberOf(object, key)
            .branches()
            .flatMap(({ values }) => values ?? [undefined])
        : [],
    )
    const values = lists.flat()
    const isDeclared = members.every((member) => declarationsOf(member, key).some((field) => !isAnything(field)))
    return (
      isDeclared &&
      lists.every(({ length }) => length) &&
      !values.includes(undefined) &&
      new Set(values).size === values.length
    )
  })
}
