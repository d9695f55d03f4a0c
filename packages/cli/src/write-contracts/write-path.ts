import { METHODS, paramsIn, templateParts } from '@routelock/contracts/internal-http'
import type { Fields, Operation } from '../read-openapi/api.ts'
import { camelCase, keyOf, Names, quote, templateText } from './source.ts'

/** A path, and the fixed query or fragment that follows it. */
export function splitSuffix(whole: string): { path: string; suffix: string } {
  const [, path = '', suffix = ''] = /^((?:[^?#{]|\{[^}]*\}|\{)*)(.*)$/s.exec(whole) ?? []
  return { path, suffix }
}

/** Why an operation cannot be a route at all, if it cannot. */
export function obstacleTo({ method, path: whole, params }: Operation): string | undefined {
  const { path, suffix } = splitSuffix(whole)
  const names = paramsIn(path)
  if (!METHODS.includes(method)) return `the method ${method} is not supported`
  if (new Set(names).size < names.length) return 'a param comes twice'
  if (
    /[{}\\\0]|\/\.\.?(\/|$)/.test(path.replace(/\{[^}]+\}/g, 'x')) ||
    names.includes('__proto__') ||
    /^\?[^#]*\{/.test(suffix)
  )
    return 'the path is not a plain path'
  if (params.list.length > names.length + paramsIn(suffix).length) return 'it has a path param that its path lacks'
}

/** The params of a path, without those that only its suffix has. */
export function paramsOf(path: string, params: Fields): Fields {
  const list = params.list.filter(({ name }) => paramsIn(path).includes(name))
  if (list.length === params.list.length) return params
  const properties = Object.fromEntries(list.map(({ name, schema }) => [name, schema]))
  return { list, schema: { type: 'object', properties, required: Object.keys(properties) } }
}

export function writePath(path: string, params: Fields): string {
  if (!params.list.length) return quote(path)
  const locals = new Names()
  const names = new Map(
    params.list.map(({ name }) => [name, locals.claim(/^[a-z_]\w*$/i.test(name) ? name : camelCase(name), 'Param')]),
  )
  const taken = [...names].map(([name, local]) => (name === local ? name : `${keyOf(name)}: ${local}`))
  const rest = params.list.find((parameter) => parameter.rest)?.name
  const template = templateParts(path).map((part, index) =>
    index % 2 ? `\${${names.get(part)}${part === rest ? ".join('/')" : ''}}` : templateText(part),
  )
  return `({ ${taken.join(', ')} }) => \`${template.join('')}\``
}
