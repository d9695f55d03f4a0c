import { digest } from '../text/digest.ts'
import { connectedComponents } from './components.ts'
import { deref, isReference, type Linked, mapChildren } from './linked.ts'

const hashes = new WeakMap<Linked, string>()
/** Most of a document's schemas are written like many others, and like those of its other version. */
const digests = new Map<string, string>()

function digestOnce(text: string): string {
  const known = digests.get(text) ?? digest(text)
  digests.set(text, known)
  return known
}

/** Equal hashes mean equal schemas, all the way down. Names, descriptions and the use of `$ref` play no part. */
export function hashOf(schema: Linked): string {
  if (!hashes.has(schema))
    for (const members of connectedComponents([schema], (other) => hashes.has(other))) hashComponent(members)
  return hashes.get(schema) as string
}

/** Most schemas are on no cycle, and need none of the search below. It gives `false` for one that contains itself. */
function hashAlone(schema: Linked): boolean {
  let isCyclic = false
  const hashOfChild = (child: Linked) => {
    const hash = hashes.get(deref(child))
    isCyclic ||= !hash
    return hash
  }
  const hash = isReference(schema) ? hashOfChild(schema) : digestOnce(JSON.stringify(mapChildren(schema, hashOfChild)))
  if (!isCyclic) hashes.set(schema, hash as string)
  return !isCyclic
}

function hashComponent(members: Linked[]): void {
  if (members.length === 1 && hashAlone(members[0] as Linked)) return
  const write = (schema: Linked, unhashed: (child: Linked) => unknown) =>
    JSON.stringify(mapChildren(schema, (child) => hashes.get(deref(child)) ?? unhashed(deref(child))))
  const [first] = members
    .filter((member) => deref(member) === member)
    .map((member) => ({ member, text: members.length > 1 ? write(member, () => '') : '' }))
    .sort((a, b) => (a.text < b.text ? -1 : 1))
  if (first) {
    // A cycle is written out once from a fixed member, and each member is named by its place in that.
    const places = new Map([[first.member, 0]])
    const placeOf = (child: Linked) => places.get(child) ?? places.set(child, places.size).size - 1
    const lines: string[] = []
    for (const member of places.keys()) lines.push(write(member, placeOf))
    const whole = digestOnce(lines.join('\n'))
    for (const [member, place] of places) hashes.set(member, place ? `${whole}.${place}` : whole)
  }
  for (const member of members) hashes.set(member, hashes.get(deref(member)) as string)
}
