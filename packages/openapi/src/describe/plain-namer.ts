// Names code without reading it. The CLI's fingerprints take a minifier and Node's inspector, which an app may not have.
import { defOf, inspect, isSame, type Node } from '@routelock/contracts/internal'
import { _toLowerCase, _toUpperCase, _trim, $ZodString } from 'zod/v4/core'
import { FORMAT } from '../json-schema.ts'
import type { CodeNamer } from './describe-checks.ts'

const DAY = 86_400_000

/** zod's own conversions of text, with the fingerprints that they have in every snapshot. */
function builtInNames(): Map<string, string> {
  const checks = [_trim(), _toLowerCase(), _toUpperCase()]
  const names = ['overwrite:b362b8d8ef', 'overwrite:16c5f5ab85', 'overwrite:7f3899c9af']
  const declared = inspect(inspect(new $ZodString({ type: 'string', checks })).node).checks
  return new Map(declared.map(({ def }, index) => [`${def.tx}`, names[index] as string]))
}

function isAboutNow(value: unknown): boolean {
  const times = typeof value === 'number' ? [value, value * 1000] : [Date.parse(typeof value === 'string' ? value : '')]
  return times.some((time) => Math.abs(time - Date.now()) < DAY)
}

/** zod hides a default behind a getter, so one that is computed shows only in what it gives. */
function defaultOf(node: Node): unknown {
  const read = () => defOf(node).defaultValue
  try {
    const [first, second] = [read(), read()]
    const isConstant = first instanceof Date ? first === second : isSame(first, second) && !isAboutNow(first)
    return isConstant ? first : read
  } catch {
    return read
  }
}

export function plainNamer(): CodeNamer {
  const builtIn = builtInNames()
  const name = (kind: string, code: unknown) => (kind === 'overwrite' && builtIn.get(`${code}`)) || kind
  return { format: FORMAT, findings: {}, name, defaultOf }
}
