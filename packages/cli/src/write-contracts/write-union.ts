import { declarationsOf, deref, isAnything, isNothing, type Linked, withBases } from '../read-openapi/linked.ts'
import { flattened } from '../read-openapi/merge.ts'
import { and, memberOf } from '../value-sets/algebra.ts'
import { type Expression, NULL, type Scope, taggedUnionOf, unionOf } from './expression.ts'
import { constraintsOf, solve } from './shapes.ts'
import { Z } from './source.ts'

export function writeUnion(schema: Linked, given: Linked[], scope: Scope): Expression {
  const ofTheUnion = [
    'name',
    'hint',
    'documentErrors',
    'examples',
    'x-routelock',
    'discriminator',
    schema.oneOf ? 'oneOf' : 'anyOf',
  ]
  const shared: Linked = Object.fromEntries(Object.entries(schema).filter(([key]) => !ofTheUnion.includes(key)))
  const branchesOf = (part: Linked) => scope.space.termOf(part).branches()
  const typesOf = (part: Linked) => branchesOf(part).map(({ type }) => type)
  // Keywords beside the union hold for each member, unless they only repeat the members' type.
  const addsNothing = (member: Linked) =>
    constraintsOf(shared).every(
      (key) =>
        key === 'type' && shared.type !== 'integer' && typesOf(member).every((type) => typesOf(shared).includes(type)),
    )
  // What extends a nullable object is an object, so its `null` goes.
  const members = given.flatMap((member): Linked | Linked[] => {
    if (addsNothing(member)) return member
    const joined = { allOf: [member, shared] }
    return deref(member).type === 'null' && !branchesOf(joined).length ? [] : joined
  })

  const tag =
    (members.length === 1 && schema.discriminator?.propertyName) ||
    tagOf(
      members.filter((member) => `${typesOf(member)}` !== 'null'),
      scope,
    )
  const written = members.map((member) => scope.write(member, scope))
  if (tag !== undefined)
    return taggedUnionOf(
      written.map((own, index) => asTagged(members[index] as Linked, own, scope)),
      tag,
    )
  // Beside other types, the objects are a union of their own, which can gain members.
  const objects = members.filter((member) => `${typesOf(member)}` === 'object')
  const ownTag = scope.tolerant && !schema.oneOf ? tagOf(objects, scope) : undefined
  if (
    ownTag !== undefined &&
    members.every((member) => objects.includes(member) || !typesOf(member).includes('object'))
  ) {
    const tagged = objects.map((member) => asTagged(member, written[members.indexOf(member)] as Expression, scope))
    return unionOf([
      ...written.filter((_, index) => !objects.includes(members[index] as Linked)),
      taggedUnionOf(tagged, ownTag),
    ])
  }
  const overlap = (a: Linked, b: Linked) => solve(and(scope.space.termOf(a), scope.space.termOf(b)), scope) !== 'empty'
  // Only Routelock's own documents still have a `oneOf` here.
  if (schema.oneOf && members.some((member, index) => members.slice(index + 1).some((other) => overlap(member, other))))
    return unionOf(written, 'xor')
  return unionOf(keepingAllKeys(members, written, overlap, scope))
}

/** The annotation of a recursive schema hides that it is an object. */
function asTagged(member: Linked, expression: Expression, scope: Scope): Expression {
  if (expression === NULL || !scope.isRecursive(deref(member)) || !scope.refer(deref(member), scope)) return expression
  const { code, type } = expression
  return {
    code: `${code} as ${Z}.ZodType<${type('output')}, ${type('input')}> & ${Z}.core.$ZodTypeDiscriminable`,
    type,
  }
}

/**
 * zod gives a value to the first member that takes it, and that strips the keys of the others. So the members that
 * demand the most come first, and one that may still take a later one's values keeps the keys that it does not list.
 */
function keepingAllKeys(
  members: Linked[],
  written: Expression[],
  overlap: (a: Linked, b: Linked) => boolean,
  scope: Scope,
): Expression[] {
  const entries = members.map((member, index) => {
    const objects = scope.space
      .termOf(member)
      .branches()
      .filter(({ fields }) => fields)
    const keys = new Set(objects.flatMap(({ fields }) => [...(fields?.keys() ?? [])]))
    const required = new Set(objects.flatMap((object) => object.required ?? []))
    return { member, keys, required, expression: written[index] as Expression }
  })
  type Entry = (typeof entries)[number]
  const mayStrip = (own: Entry, later: Entry) =>
    own.keys.size > 0 &&
    [...own.required].every((key) => later.keys.has(key)) &&
    [...later.keys].some((key) => !own.keys.has(key)) &&
    overlap(own.member, later.member)
  const stripsLater = (own: Entry, index: number, all: Entry[]) =>
    all.slice(index + 1).some((later) => mayStrip(own, later))
  if (!entries.some(stripsLater)) return written

  entries.sort((a, b) => b.required.size - a.required.size || b.keys.size - a.keys.size)
  return entries.map((entry, index) =>
    stripsLater(entry, index, entries) ? loosened(entry.member, entry.expression, scope) : entry.expression,
  )
}

function loosened(member: Linked, expression: Expression, scope: Scope): Expression {
  const flat = flattened(member)
  if (flat?.additionalProperties && !(isNothing(flat.additionalProperties) && scope.tolerant)) return expression
  if (flat && `${flat.type ?? 'object'}` === 'object' && !flat.anyOf && !scope.isRecursive(deref(member)))
    return { code: `${expression.code}.loose()`, type: expression.type }
  if (flat) return scope.write({ ...flat, additionalProperties: {} }, scope)
  scope.lose(scope.path, "an earlier member of its union may strip a later one's keys", 'drops')
  return expression
}

/** The key whose value tells the members apart, if they are all objects that have one. */
function tagOf(members: Linked[], scope: Scope): string | undefined {
  const objects = members.map((member) => scope.space.termOf(member).branches())
  const isWrittenAsObject = (member: Linked) =>
    withBases(member).every((part) => !part.oneOf && !part.anyOf && !part.enum) && !!flattened(member)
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
