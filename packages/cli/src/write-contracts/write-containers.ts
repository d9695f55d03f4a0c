import { declarationsOf, hasFlag, isAnything, isNothing, type Linked, requires } from '../read-openapi/linked.ts'
import { below, chained, type Expression, NULL, type Scope, UNKNOWN, unionOf } from './expression.ts'
import { docComment, enclose, HELPER, keyOf, literal, Z } from './source.ts'
import { writeDefault } from './write-default.ts'
import { calls } from './write-scalars.ts'

export function writeArray(schema: Linked, scope: Scope): Expression {
  const { prefixItems, items = {}, minItems = 0, maxItems } = schema
  const isClosed = !!prefixItems?.length && (isNothing(items) || maxItems === prefixItems.length)
  const rest = isClosed ? UNKNOWN : scope.write(items, below(scope, '[]'))
  const unique = schema.uniqueItems ? `.check(${HELPER}uniqueItems())` : ''
  if (!prefixItems?.length)
    return {
      code: `${Z}.array(${rest.code})${calls({ min: minItems || undefined, max: maxItems })}${unique}`,
      type: (side) => `(${rest.type(side)})[]`,
    }

  const prefix = prefixItems.map((item, index) => scope.write(item, below(scope, `[${index}]`)))
  const list = enclose(
    '[',
    prefix.map(({ code }, index) => (index < minItems ? code : `${code}.optional()`)),
    ']',
  )
  const bounds =
    (minItems > prefix.length ? `.check(${Z}.minLength(${minItems}))` : '') +
    (maxItems === undefined || maxItems === prefix.length ? '' : `.check(${Z}.maxLength(${maxItems}))`)
  return {
    code: `${Z}.tuple(${list}${isClosed ? '' : `, ${rest.code}`})${bounds}${unique}`,
    type: (side) =>
      `[${[...prefix.map(({ type }, index) => (index < minItems ? type(side) : `(${type(side)} | undefined)?`)), ...(isClosed ? [] : [`...(${rest.type(side)})[]`])].join(', ')}]`,
  }
}

export interface FieldSource {
  key: string
  schema: Linked
  required: boolean
  description?: string | undefined
  /** Replaces the usual way of writing the schema. */
  write?: ((scope: Scope) => Expression) | undefined
}

const takesNull = (schema: Linked, { space }: Scope) =>
  space
    .termOf(schema)
    .branches()
    .some(({ type }) => type === 'null')

/** One member of a `z.object`, with its doc comment, and the same in a type. */
function writeField(
  { key, schema, required, description = schema.description, write }: FieldSource,
  outer: Scope,
): Expression {
  const scope = below(outer, `.${key}`)
  const declared = write?.(scope) ?? scope.write(schema, scope)
  // Go and Python servers write `null` for a field that has no value.
  const addsNull = scope.tolerant && !required && !write && !takesNull(schema, scope)
  const { code, type, isAnything: takesUndefined } = addsNull ? unionOf([declared, NULL]) : declared
  const filling = required ? undefined : writeDefault(schema, scope)
  if (!required && key !== '__proto__' && key in Object.prototype)
    scope.lose(scope.path, 'every object inherits this key, so one that lacks it is refused', 'refuses')
  if (key === '__proto__') scope.lose(scope.path, 'zod ignores this key', 'drops')
  const needsKey = takesUndefined && !scope.tolerant && !write
  const presence = required ? (needsKey ? '.nonoptional()' : '') : (filling ?? '.optional()')
  return {
    code: `${docComment(description, schema.deprecated)}${keyOf(key)}: ${code}${presence}`,
    type: (side) =>
      required || (filling && side === 'output')
        ? `${keyOf(key).replace(/^\[(.*)\]$/, '$1')}: ${type(side)}`
        : `${keyOf(key).replace(/^\[(.*)\]$/, '$1')}?: ${type(side)} | undefined`,
  }
}

/** `bases` are components whose shapes can be spread in place of their fields. */
export function writeObject(
  schema: Linked,
  scope: Scope,
  bases: Linked[] = [],
  adjust = (field: FieldSource) => field,
): Expression {
  const { properties, required = [], patternProperties, propertyNames, minProperties: min, maxProperties: max } = schema
  const [[pattern, patterned] = [], ...morePatterns] = Object.entries(patternProperties ?? {})
  const extra = schema.additionalProperties ?? schema.unevaluatedProperties
  const isRecord = !Object.keys(properties ?? {}).length && !required.length && (!properties || !!extra)
  const isPatternRecord = isRecord && patterned && !morePatterns.length && extra && isNothing(extra) && !propertyNames
  const count =
    min || max !== undefined
      ? `.check(${HELPER}propertyCount(${literal({ ...(min && { min }), ...(max !== undefined && { max }) })}))`
      : ''
  if (patterned && !isPatternRecord) scope.lose(scope.path, '"patternProperties" is not checked')

  const others = isPatternRecord ? patterned : patterned ? {} : (extra ?? (properties ? undefined : {}))
  const rest = others && !isNothing(others) ? scope.write(others, below(scope, '.*')) : undefined
  if (isRecord && rest) {
    const names = isPatternRecord ? { pattern: pattern as string } : propertyNames
    const keys = scope.write(names ? { type: 'string', allOf: [names] } : { type: 'string' }, {
      ...below(scope, ' keys'),
      dates: false,
    })
    const isListed =
      names &&
      scope.space
        .termOf(names)
        .branches()
        .some(({ type, values }) => type === 'string' && values)
    return {
      code: `${Z}.${isListed ? 'partialRecord' : 'record'}(${keys.code}, ${rest.code})${count}`,
      type: (side) =>
        isListed ? `{ [key in ${keys.type(side)}]?: ${rest.type(side)} }` : `{ [key: string]: ${rest.type(side)} }`,
    }
  }
  if (propertyNames) scope.lose(scope.path, '"propertyNames" is not checked')

  const declared = new Map([
    ...required.map((key): [string, Linked] => [key, others && !isNothing(others) ? others : {}]),
    ...Object.entries(properties ?? {}),
  ])
  const keys = [...new Set([...Object.keys(properties ?? {}), ...required])].filter(
    (key) => !hasFlag(declared.get(key) as Linked, scope.space.withheld),
  )
  const isInherited = (key: string) =>
    bases.some(
      (base) =>
        declarationsOf(base, key).includes(declared.get(key) as Linked) &&
        requires(base, key) === required.includes(key),
    )
  const spread = bases.flatMap((base) => scope.refer(base, scope) ?? [])
  const fields = keys
    .filter((key) => !isInherited(key))
    .map((key) =>
      writeField(adjust({ key, schema: declared.get(key) as Linked, required: required.includes(key) }), scope),
    )

  const kind = !others ? 'object' : isNothing(others) ? 'strictObject' : isAnything(others) ? 'looseObject' : 'object'
  const object: Expression = {
    code: enclose(
      `${Z}.${kind}({`,
      [...spread.map(({ code }) => `...${code}.shape`), ...fields.map(({ code }) => code)],
      '})',
    ),
    type: (side) =>
      [
        ...spread.map(({ type }) => type(side)),
        enclose(
          '{',
          [...fields.map(({ type }) => type(side)), ...(rest ? [`[key: string]: ${UNKNOWN.type(side)}`] : [])],
          '}',
        ),
      ].join(' & '),
  }
  return chained(object, (rest && kind === 'object' ? `.catchall(${rest.code})` : '') + count)
}
