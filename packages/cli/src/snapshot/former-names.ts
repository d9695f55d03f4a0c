// Format 3 fingerprints some code differently. A file that was upgraded says how, so that it can be compared with an older file.
import type { Describe } from '../load-contracts/describe-module.ts'
import { FORMERLY } from '../read-openapi/unfold.ts'
import type { Snapshot } from './snapshot.ts'

type Names = Record<string, string>

/** For each fingerprint that is in use and had another form, that form. */
export function formerNames(existing: Snapshot | undefined, describe: Describe): Names {
  const format = Number(existing?.api.format) < 3 ? existing?.api.format : undefined
  const [before = [], after = []] = [format, undefined].map((own) => [
    ...(describe(own).api.code?.fingerprints.code ?? []),
  ])
  const pairs = after.flatMap(([id, { owner, check }]) => {
    const isSame = ([other, code]: (typeof before)[number]) =>
      code.owner === owner && code.check?.def === check?.def && other.split(':')[0] === id.split(':')[0]
    const former = existing?.formerly[id] ?? before.find(isSame)?.[0] ?? id
    return former === id ? [] : [[id, former]]
  })
  return Object.fromEntries(pairs)
}

export function withFormerNames(file: unknown): unknown {
  const names: Names = Object(file)[FORMERLY] ?? {}
  return JSON.parse(JSON.stringify(file).replace(/[\w-]+:[\da-f]{10}/g, (id) => names[id] ?? id))
}
