import type { Operation } from '../read-openapi/api.ts'
import { webhookNameOf } from '../read-openapi/webhooks.ts'
import { camelCase, kebabCase } from './source.ts'

/** An operation's id without what its generator has added to make it unique. */
function shortened({ operationId = '', method, path }: Operation): string {
  // FastAPI appends the path and the method.
  const appended = `${path.replace(/\W/g, '_')}_${method.toLowerCase()}`
  if (operationId.endsWith(appended)) return operationId.slice(0, -appended.length)
  // NestJS starts with the class, and drf-spectacular with the path.
  return operationId.replace(/Controller(?=[_.])/, '').replace(/^(api_)?(v\d+_)?/, '')
}

export const nameFor = (operation: Operation, isShort: boolean): string =>
  camelCase((isShort ? shortened(operation) : operation.operationId) ?? '') ||
  camelCase(webhookNameOf(operation) ?? '') ||
  camelCase(`${operation.method.toLowerCase()} ${operation.path.replaceAll('{', ' by ')}`)

/** Routes are filed by their first tag, or else by the first word of their path. */
export const topicOf = ({ tags, path }: Operation): string =>
  kebabCase(tags[0] ?? path.split('/').find((segment) => /^(?!api$|v\d+$)\w/.test(segment)) ?? '')
