import { groupBy } from '../polyfills/group-by.ts'
import {
  defaultHolder,
  deref,
  isAnything,
  isNothing,
  keywordsOf,
  type Linked,
  withBases,
} from '../read-openapi/linked.ts'
import { hashOf } from '../read-openapi/schema-hash.ts'
import { exactly, intersect, intersectAll, narrow, not, valueBranches } from './algebra.ts'
import { ownBranches, unlisted } from './own-branches.ts'
import {
  ANY,
  type Branch,
  NEVER,
  type RunCode,
  type Scalar,
  Term,
  type Terms,
  TYPES,
  undecidable,
  whole,
} from './term.ts'
import { uncounted } from './work.ts'

export type Direction = 'request' | 'response'

const LONG_CHAIN = 100

const isBareUnion = (schema: Linked): schema is Linked & { anyOf: Linked[] } =>
  !!schema.anyOf && keywordsOf(schema).length === 1

/** Turns the schemas of two documents into terms, for values that travel in one direction. */
export class Space implements Terms {
  readonly exact: boolean
  readonly withheld: 'readOnly' | 'writeOnly'
  readonly run: RunCode | undefined
  private readonly terms = new Map<string, Term>()
  private readonly bySchema = new Map<Linked, Term>()
  private isExpandingBases = false

  constructor(direction: Direction, exact: boolean, run?: RunCode) {
    this.exact = exact
    this.run = run
    this.withheld = direction === 'request' ? 'readOnly' : 'writeOnly'
  }

  termOf(given: Linked): Term {
    const schema = deref(given)
    const term = this.bySchema.get(schema) ?? this.makeTerm(schema)
    this.bySchema.set(schema, term)
    return term
  }

  /** How many schemas have been met. */
  get size(): number {
    return this.bySchema.size
  }

  private makeTerm(schema: Linked): Term {
    if (isAnything(schema)) return ANY
    // A field that takes no value may still have a default.
    if (isNothing(schema) && !defaultHolder(schema)) return NEVER
    const hash = hashOf(schema)
    // Equal schemas share a term, unless their names would be lost from the report.
    // On a cycle each schema has a hash of its own, even a union that is written like many others.
    const content = !this.exact && isBareUnion(schema) ? schema.anyOf.map(hashOf) : hash
    const key = `${content} ${[schema, schema.items, ...(schema.anyOf ?? schema.oneOf ?? schema.allOf ?? [])].map((part) => part && deref(part).name)}`
    let term = this.terms.get(key)
    if (!term) {
      const made: Term = new Term(() => uncounted(() => this.expand(schema)) ?? undecidable(made), { hash, schema })
      this.terms.set(key, made)
      term = made
    }
    return term
  }

  private expand(schema: Linked): Branch[] | undefined {
    const branchesOf = (part: Linked) => this.termOf(part).branches()
    this.expandBases(schema)
    const parts = isBareUnion(schema) ? [] : [ownBranches(schema, this)]
    parts.push(...[schema.$ref ?? [], schema.allOf ?? []].flat().map(branchesOf))
    if (schema.enum) parts.push(valueBranches(schema.enum))
    if (schema.const !== undefined) parts.push(valueBranches([schema.const]))
    if (schema.not) parts.push(not(this.termOf(schema.not)).branches())
    // zod tries the members of a union in turn, so their order has to be kept.
    if (schema.anyOf)
      parts.push(this.exact ? schema.anyOf.flatMap(branchesOf) : coalesce(schema.anyOf.flatMap(branchesOf)))
    // Where code decides whether members overlap, the `xor` check stands for that, and none is taken from another.
    const isDecidedByCode = this.exact && schema['x-routelock']?.checks?.some((id) => id.startsWith('xor'))
    if (schema.oneOf && isDecidedByCode) parts.push(schema.oneOf.flatMap(branchesOf))
    else if (schema.oneOf) parts.push(coalesce(exactlyOne(schema.oneOf.map((option) => this.termOf(option)))))
    if (schema.if) {
      const condition = this.termOf(schema.if)
      const met = condition.branches()
      parts.push([
        ...intersect(met, branchesOf(schema.then ?? {})),
        ...intersect(not(condition).branches(), branchesOf(schema.else ?? {})),
      ])
    }
    for (const [key, required] of Object.entries(schema.dependentRequired ?? {}))
      parts.push(ifPresent(key, [{ ...whole('object'), required }]))
    for (const [key, then] of Object.entries(schema.dependentSchemas ?? {}))
      parts.push(ifPresent(key, branchesOf(then)))

    const branches = intersectAll(parts)
    const objects = branches?.filter(({ type }) => type === 'object')
    const source = objects?.length === 1 && !schema.anyOf && !schema.oneOf && { source: hashOf(schema) }
    return branches?.map((branch) => this.finish({ ...branch, ...source }, schema))
  }

  /** A long chain of bases is expanded from its far end, which keeps the stack short. */
  private expandBases(schema: Linked): void {
    if (this.isExpandingBases || !(schema.allOf || schema.$ref)) return
    const bases = withBases(schema)
    if (bases.length < LONG_CHAIN) return
    this.isExpandingBases = true
    for (const base of bases.slice(1).reverse()) this.termOf(base).branches()
    this.isExpandingBases = false
  }

  private finish(branch: Branch, { name, allOf, unevaluatedItems, unevaluatedProperties }: Linked): Branch {
    const finished = { ...branch, name: allOf ? (name ?? branch.name) : (branch.name ?? name) }
    const { fields, required, each = [] } = branch
    if (fields && name && [...fields.values()].some(({ owner }) => !owner))
      finished.fields = new Map(
        [...fields].map(([key, field]) => [key, field.owner ? field : { ...field, owner: name }]),
      )
    if (fields && required) finished.required = required.filter((key) => !fields.get(key)?.withheld)
    if (unevaluatedItems && branch.type === 'array') finished.rest ??= this.termOf(unevaluatedItems)
    if (unevaluatedProperties && branch.type === 'object' && !each.some(({ opens }) => opens === 'additional'))
      finished.each = [
        ...each,
        unlisted(
          [...(fields?.keys() ?? [])],
          each.filter(({ opens }) => opens),
          this.termOf(unevaluatedProperties),
        ),
      ]
    return finished
  }
}

function exactlyOne(options: Term[]): Branch[] {
  // Copies, so that a member which is listed twice is its own rival.
  const members = options.map((option) => option.branches().map((branch) => ({ ...branch })))
  const all = members.flat()
  const among = new Term(() => all)
  const byType = groupBy(all, ({ type }) => type)
  return members.flatMap((except) => {
    const rivals = new Term(() => all.filter((other) => !except.includes(other)), { others: { among, except } })
    return except.flatMap((branch) => {
      const isAlone = byType.get(branch.type)?.every((other) => except.includes(other))
      return isAlone ? branch : (narrow(branch, { nots: [rivals] }) ?? [])
    })
  })
}

/** Joins plain lists of values, so that an enum and a union of literals come out the same. */
function coalesce(branches: Branch[]): Branch[] {
  const isPlain = (branch: Branch) =>
    branch.values && !branch.tests && !branch.nots && !branch.effects && !branch.labels && !branch.extensible
  const lists = TYPES.flatMap((type) => {
    const [first, ...others] = branches.filter((branch) => branch.type === type && isPlain(branch))
    if (!first || !others.length) return first ?? []
    return { ...whole(type), values: [...new Set([first, ...others].flatMap(({ values }) => values as Scalar[]))] }
  })
  return [...lists, ...branches.filter((branch) => !isPlain(branch))]
}

function ifPresent(key: string, then: Branch[]): Branch[] {
  const object = whole('object')
  return [
    ...TYPES.filter((type) => type !== 'object').map(whole),
    { ...object, each: [{ name: exactly([key]), value: NEVER }] },
    ...intersect([{ ...object, required: [key] }], then),
  ]
}
