// An instance gets its private fields only from its class's constructor, so the copy of a class gets a way past that.
import type { AnyNode } from 'acorn'
import { parseExpression } from './read-function.ts'

/** While this is set, a constructor only gives its instance the private members, with no values. */
const FLAG = '$reviving'

/** The static method that sets private fields, from an object with keys such as `#count`. */
export const FILL = '$fill'

/** Makes an instance of a class. `classes` are those in its chain that have private members, outermost first. */
export const REVIVE = `let ${FLAG} = false;
function $revive(Class, classes) {
  let instance = Object.create(Class.prototype)
  ${FLAG} = true
  for (const own of classes) {
    const parent = Object.getPrototypeOf(own)
    const made = instance
    Object.setPrototypeOf(own, function () { return made })
    instance = Reflect.construct(own, [], Class)
    Object.setPrototypeOf(own, parent)
  }
  ${FLAG} = false
  return instance
}`

export interface RevivableClass {
  expression: string
  /** The names of its instances' private fields. */
  fields: string[]
}

/** It gives nothing for a class whose instances have no private members. */
export function revivable(expression: string): RevivableClass | undefined {
  const { body, superClass } = Object(parseExpression(expression))
  const members = (body.body as AnyNode[]).map(Object).filter((own) => own.key && !own.static)
  const hidden = members.filter(({ key }) => key.type === 'PrivateIdentifier')
  if (!hidden.length) return
  const fields = hidden.filter(({ type }) => type === 'PropertyDefinition').map(({ key }) => `#${key.name}`)
  const textOf = ({ start, end }: AnyNode) => expression.slice(start, end)

  function changed({ kind, value }: { kind?: string; value: AnyNode }): string {
    if (kind !== 'constructor') return `${FLAG} ? undefined : (${textOf(value)})`
    const own = `(${Object(value).params.map(textOf)}) => ${textOf(Object(value).body)}`
    return `(...$given) { if (${FLAG}) return ${superClass ? 'super()' : 'this'}; return (${own})(...$given) }`
  }
  const filling = fields.map((name) => `instance.${name} = values['${name}']`).join(';')
  const withFill = `${expression.slice(0, body.end - 1)};static ${FILL}(instance, values) { ${filling} } }`
  return {
    fields,
    expression: members
      .filter(({ type, kind, value }) => kind === 'constructor' || (type === 'PropertyDefinition' && value))
      .reduceRight((text, own) => text.slice(0, own.value.start) + changed(own) + text.slice(own.value.end), withFill),
  }
}
