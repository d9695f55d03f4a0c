import type { ValidationIssue } from '@routelock/contracts'

const LONGEST_TEXT = 500
const clip = (text: string) => (text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text)

/**
 * Messages and paths can quote keys, which the sender can make as long as the body. A long parameter, such as the values
 * of a large enum, is left out, since a part of it would mislead.
 */
export function bounded({ in: part, path, message, ...parameters }: ValidationIssue): ValidationIssue {
  const short = Object.entries(parameters).filter(([, value]) => JSON.stringify(value)?.length <= LONGEST_TEXT)
  return {
    in: part,
    path: path.map((key) => (typeof key === 'string' ? clip(key) : key)),
    message: clip(message),
    ...Object.fromEntries(short),
  }
}
