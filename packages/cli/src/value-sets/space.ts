import { deref, isAnything, isNothing, type Linked } from '../read-openapi/linked.ts'
import { hashOf } from '../read-openapi/schema-hash.ts'
import { exactly, intersect, intersectAll, MOST_BRANCHES, narrow, not, valueBranches } from './algebra.ts'
import { ownBranches, unlisted } from './own-branches.ts'
import { ANY, type Branch, NEVER, type Scalar, Term, type Terms, TYPES, undecidable, whole } from './term.ts'

export type Direction = 'request' | 'response'

/** Turns the schemas of two documents into terms, for values that travel in one direction. */
export class Space implements Terms {
  readonly exact: boolean
  readonly withheld: 'readOnly' | 'writeOnly'
  private readonly terms = new Map<string, Term>()

  constructor(direction: Direction, exact: boolean) {
    this.exact = exact
    this.withheld = direction === 'request' ? 'readOnly' : 'writeOnly'
  }

  termOf(given: Linked): Term {
    const schema = deref(given)
    if (isAnything(schema)) return ANY
    if (isNothing(schema)) return NEVER
    const hash = hashOf(schema)
    // Equal schemas share a term, unless their names would be lost from the report.
    const key = `${hash} ${[schema, schema.items, ...(schema.anyOf ?? schema.oneOf ?? schema.allOf ?? [])].map((part) => part && deref(part).name)}`
    let term = this.terms.get(key)
    if (!term) {
      const made: Term = new Term(() => this.expand(schema) ?? undecidable(made), { hash, schema })
      this.terms.set(key, made)
      term = made
    }
    return term
  }

  private expand(schema: Linked): Branch[] | undefined {
    const branchesOf = (part: Linked) => this.termOf(part).branches()
    const parts = [ownBranches(schema, this), ...[schema.$ref ?? [], schema.allOf ?? []].flat().map(branchesOf)]
    if (schema.enum) parts.push(valueBranches(schema.enum))
    if (schema.const !== undefined) parts.push(valueBranches([schema.const]))
    if (schema.not) parts.push(not(this.termOf(schema.not)).branches())
    if (schema.anyOf) parts.push(coalesce(schema.anyOf.flatMap(branchesOf)))
    if (schema.oneOf) parts.push(coalesce(exactlyOne(schema.oneOf.map((option) => this.termOf(option)))))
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
    return branches && branches.length <= MOST_BRANCHES
      ? branches.map((branch) => this.finish(branch, schema))
      : undefined
  }

  private finish(branch: Branch, { name, allOf, unevaluatedItems, unevaluatedProperties }: Linked): Branch {
    const finished = { ...branch, name: allOf ? (name ?? branch.name) : (branch.name ?? name) }
    const { fields, required, each = [] } = branch
    if (fields && name)
      finished.fields = new Map([...fields].map(([key, field]) => [key, { ...field, owner: field.owner ?? name }]))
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
  const withType = new Map(
    TYPES.map((type) => [type, options.map((option) => option.branches().some((branch) => branch.type === type))]),
  )
  return options.flatMap((option, index) =>
    option.branches().flatMap((branch) => {
      const rivals = options.filter((_, other) => other !== index && withType.get(branch.type)?.[other])
      return rivals.length ? (narrow(branch, { nots: rivals }) ?? []) : branch
    }),
  )
}

/** Joins plain lists of values, so that an enum and a union of literals come out the same. */
function coalesce(branches: Branch[]): Branch[] {
  const isPlain = (branch: Branch) => branch.values && !branch.tests && !branch.nots && !branch.effects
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
