import { deref, isClosed, isNothing, keywordsOf, type Linked, membersOf, withBases } from '../read-openapi/linked.ts'
import { flattened, ownPart } from '../read-openapi/merge.ts'
import { isContainer, type Scalar } from '../value-sets/term.ts'
import {
  type Expression,
  NEVER,
  NULL,
  plain,
  type Scope,
  UNKNOWN,
  unionOf,
  valuesOf,
  withExamples,
} from './expression.ts'
import { constraintsOf, isEmpty, isPlainObject } from './shapes.ts'
import { enclose, HELPER, quote, Z } from './source.ts'
import { tolerated } from './tolerance.ts'
import { writeArray, writeObject } from './write-containers.ts'
import { writeFile, writeNumber, writeString } from './write-scalars.ts'
import { writeUnion } from './write-union.ts'

const NO_EQUIVALENT = [
  'not',
  'if',
  'contains',
  'dependentRequired',
  'dependentSchemas',
  'unevaluatedItems',
  'unknown',
] as const
const TELLING: [type: string, keywords: RegExp][] = [
  ['object', /roperties|required|propertyNames/],
  ['array', /tems$|contains/],
  ['string', /Length|pattern$|format/],
  ['number', /imum$|multipleOf/],
]

const isList = (schema: Linked) => !!schema.enum || schema.const !== undefined

export function writeSchema(schema: Linked, scope: Scope): Expression {
  const target = deref(schema)
  const inside = () => (scope.isRecursive(target) ? { ...scope, outer: [...(scope.outer ?? []), target] } : scope)
  const written = scope.refer(target, scope) ?? writeInline(target, inside())
  return schema === target ? written : withExamples(written, schema.examples)
}

/** Writes a schema out, even if it is a component. */
export function writeInline(schema: Linked, scope: Scope): Expression {
  for (const error of schema.documentErrors ?? []) scope.lose(scope.path, error)
  const { extensible, effects } = schema['x-routelock'] ?? {}
  const closed = writeClosed(schema, scope)
  const open = extensible ? extended(closed) : closed
  const written = schema.file ? open : withExamples(open, schema.examples)
  if (extensible && open === closed) scope.lose(scope.path, 'it is not extensible', 'refuses')
  return effects?.includes('json-text') ? { type: written.type, code: `${HELPER}asJson(${written.code})` } : written
}

/** Only an enum or a discriminated union can be extensible. */
function extended(closed: Expression): Expression {
  const { core, tag, calls } = closed.growable ?? {}
  if (!core) return closed
  const value = '{ unknown: string | number }'
  const unknown = tag ? `{ ${quote(tag)}: ${value}, unknown: Record<string, unknown> }` : value
  return {
    code: `${HELPER}extensible(${core})${calls}`,
    type: (side) => closed.type(side) + (side === 'output' ? ` | ${unknown}` : ''),
  }
}

function writeClosed(schema: Linked, scope: Scope): Expression {
  const members = membersOf(schema)
  if (isNothing(schema) || isEmpty(scope.tolerant ? tolerated(schema, false) : schema, scope))
    scope.lose(scope.path, 'it accepts nothing', 'refuses')
  if (isNothing(schema)) return NEVER
  if (isList(schema) || (members?.every(isList) && members.length)) {
    // The comparison's own reading of the schema leaves just the values that pass all its keywords.
    const branches = scope.space.termOf(schema).branches()
    if (branches.every((branch) => branch.values && !isContainer(branch)))
      return valuesOf(
        branches.flatMap(({ values }) => values as Scalar[]),
        schema.isEnum || (scope.tolerant && isList(schema)),
      )
    if (isList(schema)) return valuesOf(schema.enum ?? [schema.const ?? null])
  }
  if (schema.$ref || schema.allOf) return writeAllOf(schema, scope)
  return members ? writeUnion(schema, members, scope) : writeTypes(schema, scope)
}

function writeTypes(schema: Linked, scope: Scope): Expression {
  for (const key of NO_EQUIVALENT)
    if (schema[key]) scope.lose(scope.path, `${key === 'unknown' ? schema.unknown : `"${key}"`} is not checked`)
  const { checks, effects = [], patterns } = schema['x-routelock'] ?? {}
  if (checks || patterns || effects.some((id) => id !== 'comma-separated' && id !== 'json-text'))
    scope.lose(scope.path, 'it has rules that only its original code holds')
  const implied = TELLING.filter(([, telling]) => keywordsOf(schema).some((key) => telling.test(key))).map(
    ([type]) => type,
  )
  if (!schema.type && !implied.length) return UNKNOWN
  const written = scope.tolerant ? tolerated(schema, scope.dates) : schema
  return unionOf([written.type ?? implied].flat().map((type) => writeType(written, type, scope)))
}

function writeType(schema: Linked, type: string, scope: Scope): Expression {
  if (type === 'object') return schema.file ? writeFile(schema, scope) : writeObject(schema, scope)
  if (type === 'array') return writeArray(schema, scope)
  if (type === 'string') return writeString(schema, scope)
  return type === 'null' ? NULL : type === 'boolean' ? plain(`${Z}.boolean()`, 'boolean') : writeNumber(schema, type)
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

  const merged = flattened(schema)
  if (!merged) {
    const sides = direct.map((part) => writeSchema(withTypeOf(part, direct), scope))
    if (direct.flatMap(withBases).some(isClosed))
      scope.lose(scope.path, 'a closed object in "allOf" accepts the keys of the other members')
    return {
      code: sides.map(({ code }) => code).reduce((left, right) => enclose(`${Z}.intersection(`, [left, right], ')')),
      type: (side) => sides.map(({ type }) => `(${type(side)})`).join(' & '),
    }
  }
  // The schema's own marks have been read already.
  delete merged.examples
  if (merged['x-routelock'] === schema['x-routelock']) delete merged['x-routelock']
  if (`${merged.type}` !== 'object' || constraintsOf(merged).some((key) => !/^(type|properties|required)$/.test(key)))
    return writeInline(merged, scope)
  const bases = direct.map(deref).filter((base) => isPlainObject(base) && base.name && !scope.isRecursive(base))
  return writeObject(merged, scope, bases)
}

/** One side of an intersection may leave its type to the other. */
function withTypeOf(part: Linked, all: Linked[]): Linked {
  const type = all.flatMap(withBases).find((other) => other.type)?.type
  return type && !withBases(part).some((base) => base.type) ? { type, allOf: [part] } : part
}
