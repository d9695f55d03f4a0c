import type { ValidationIssue } from '@routelock/contracts'
import { issuesOf } from '@routelock/contracts/internal'

export type Part = ValidationIssue['in']

/** The issues of a caught breach. A schema's own code may also throw on a value, and then that is the issue. */
export const issuesIn = (thrown: unknown, part: Part): ValidationIssue[] =>
  issuesOf(thrown) ?? [{ in: part, path: [], message: `${thrown}` }]
