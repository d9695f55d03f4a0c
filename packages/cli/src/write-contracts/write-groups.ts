// The routes of one file, with what they have in common said once.
import { groupBy } from '../polyfills/group-by.ts'
import { HELPER } from './source.ts'
import { type Definition, sourceOf } from './write-route.ts'

export interface WrittenRoute {
  name: string
  comment: string
  definition: Definition
}

/** The code that the most routes have for a field, if that is most of them. */
function usual(definitions: Definition[], field: string): string | undefined {
  const counts = [...groupBy(definitions, ({ fields }) => fields[field])]
  return counts.find(([, having]) => having.length > Math.max(1, definitions.length / 2))?.[0] || undefined
}

function commonTo(definitions: Definition[]): Definition {
  const [first, second] = definitions
  const isInAll = ([key, code]: [string, string]) =>
    /^[45d]/.test(key) && definitions.every(({ responses }) => responses.get(key) === code)
  const hasSameTags = definitions.every(({ fields }) => fields.tags === first?.fields.tags)
  return {
    fields: {
      tags: !!second && hasSameTags && first?.fields.tags,
      extensible: !!second && definitions.every(({ fields }) => fields.extensible) && 'true',
      security: usual(definitions, 'security'),
    },
    responses: new Map(second ? [...(first?.responses ?? [])].filter(isInAll) : []),
  }
}

function without({ fields, responses }: Definition, common: Definition): Definition {
  const { security, tags, extensible } = common.fields
  const own = fields.security === security ? undefined : (fields.security ?? '[]')
  return {
    fields: { ...fields, tags: !tags && fields.tags, extensible: !extensible && fields.extensible, security: own },
    responses: new Map([...responses].filter(([key]) => !common.responses.has(key))),
  }
}

/** `group` is a name that is free. The routes are made by `defineRoute`, so that a bundler can drop each. */
export function writeRoutes(routes: WrittenRoute[], group: string): string[] {
  const common = commonTo(routes.map(({ definition }) => definition))
  const isGrouped = !!(common.fields.security || common.fields.extensible) || common.responses.size > 0
  const argumentsOf = (definition: Definition) =>
    isGrouped ? `${group}, ${sourceOf(without(definition, common))}` : sourceOf(definition)
  const declaration = `const ${group} = ${HELPER}defineGroup(${sourceOf(common)})\n`
  return [
    ...(isGrouped ? [declaration] : []),
    ...routes.map(
      ({ name, comment, definition }) =>
        `${comment}export const ${name} = ${HELPER}defineRoute(${argumentsOf(definition)})\n`,
    ),
  ]
}
