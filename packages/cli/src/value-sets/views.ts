import { exactly, memberOf, narrow, not } from './algebra.ts'
import { READ_DATE, SENT_DATE } from './formats.ts'
import { ANY, type Branch, type Field, isContainer, NEVER, type Patch, Term, union, whole } from './term.ts'

/** `path` is text in which nothing can be empty. */
export type Medium = 'json' | 'text' | 'path'

function view(term: Term, key: string, change: (branches: Branch[]) => Branch[]): Term {
  if (term === ANY || term === NEVER) return term
  return term.derive(
    key,
    () => new Term(() => change(term.branches()), { hash: term.origin.hash, schema: term.origin.schema }),
  )
}

function mapMembers(branch: Branch, map: (term: Term) => Term): Branch {
  const { prefix, rest, fields, each } = branch
  return {
    ...branch,
    declared: branch,
    ...(prefix && { prefix: prefix.map(map) }),
    ...(rest && { rest: map(rest) }),
    ...(fields && { fields: new Map([...fields].map(([key, field]) => [key, { ...field, term: map(field.term) }])) }),
    ...(each && { each: each.map((rule) => ({ ...rule, value: map(rule.value) })) }),
  }
}

/** An object that lists no properties is free-form, and so is one that says what other keys hold. */
export const isOpen = ({ fields, each = [] }: Branch): boolean =>
  !fields || each.some(({ opens, value }) => opens === 'additional' && value !== NEVER)

/** The values of a term that a sender really emits: declared keys only, unless the object is loose. */
export function asSent(term: Term, medium: Medium): Term {
  const inner = (member: Term) => asSent(member, medium)
  return view(term, `sent ${medium}`, (branches) =>
    branches.flatMap((branch) => {
      // Text has no null and no empty list: the field is left out.
      if (medium !== 'json' && branch.type === 'null') return []
      const sent = mapMembers(branch, inner)
      const patch: Patch = {}
      if ((branch.type === 'array' && medium !== 'json') || (branch.type === 'string' && medium === 'path'))
        patch.min = 1
      if (branch.patterns?.includes(READ_DATE)) patch.patterns = [SENT_DATE]
      if (branch.fields) {
        const keys = [...new Set([...branch.fields.keys(), ...(branch.required ?? [])])]
        const field = (key: string): Field => ({
          ...branch.fields?.get(key),
          term: branch.fields?.get(key)?.withheld ? NEVER : inner(memberOf(branch, key)),
        })
        sent.fields = new Map(keys.map((key) => [key, field(key)]))
        const patterns = (branch.each ?? [])
          .filter(({ opens }) => opens === 'pattern')
          .flatMap(({ name }) => name.branches())
        // A schema that demands more keys than it lists must be sent with others.
        if (!isOpen(branch) && branch.min <= keys.length)
          patch.each = [{ name: not(union(...exactly(keys).branches(), ...patterns)), value: NEVER }]
      }
      return narrow(sent, patch) ?? []
    }),
  )
}

/** All that a receiver accepts where values are text: a number is a string there, and one item is a list. */
export function asRead(term: Term): Term {
  return view(term, 'read', (branches) => {
    const implied = branches.flatMap((branch): Branch[] => {
      const isFreeText =
        branch.type === 'string' &&
        branch.min <= 1 &&
        branch.max >= 25 &&
        !(branch.values || branch.patterns || branch.tests || branch.nots)
      const takesOne =
        branch.type === 'array' && branch.min <= 1 && branch.max >= 1 && !(branch.counts || branch.tests || branch.nots)
      if (takesOne)
        return asRead(branch.prefix?.[0] ?? branch.rest ?? ANY)
          .branches()
          .filter((item) => !isContainer(item))
      return isFreeText ? [whole('number'), whole('boolean')] : []
    })
    const scalars = [...branches, ...implied].filter((branch) => !isContainer(branch))
    if (scalars.length) implied.push({ type: 'array', min: 1, max: 1, rest: union(...scalars) })
    return [
      ...branches.map((branch) => mapMembers(branch, asRead)),
      ...implied.map((branch) => ({ ...branch, implied: true })),
    ]
  })
}
