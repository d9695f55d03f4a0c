// A header that an old client knows nothing of may be on its requests all the same.
import { groupBy } from '../../polyfills/group-by.ts'
import { isAnything, isNothing, type Linked, partsOf } from '../../read-openapi/linked.ts'
import { implicitHeaderChecked, unlistedCookiesChecked, unlistedHeadersChecked } from '../changes/parts.ts'
import type { RouteFindings } from './route-findings.ts'

/** What browsers, runtimes, proxies and tracers put on a request by themselves. */
const UNASKED =
  /^(accept(-charset|-encoding|-language)?|baggage|cache-control|connection|content-(length|type)|cookie|dnt|forwarded|host|if-(modified-since|none-match)|last-event-id|origin|pragma|priority|referer|sec-.*|te|trace(parent|state)|transfer-encoding|user-agent|via|x-forwarded-.*|x-real-ip)$/

/** OpenAPI says that a parameter with one of these names is ignored. */
const IGNORED = new Set(['accept', 'content-type'])

/** What every `fetch` sends, in the words of Node's. */
export const SUPPLIED: Record<string, string> = {
  accept: '*/*',
  'accept-encoding': 'gzip, deflate',
  'accept-language': '*',
  host: 'example.com',
  'user-agent': 'node',
}

/** The declarations of each header, by its name. There is one for each member that has it. */
function declarationsIn(members: Linked[]): Map<string, [name: string, schema: Linked][]> {
  const declarations = members.flatMap(({ properties = {} }) => Object.entries(properties))
  return groupBy(declarations, ([name]) => name.toLowerCase())
}

export function compareUnasked(findings: RouteFindings): void {
  const after = findings.versions[1].operation
  const isUnasked = (name: string) => UNASKED.test(name) && (findings.values.exact || !IGNORED.has(name))
  const isCheck = (schema: Linked) => !findings.values.takesAnyText(schema)

  // A header that is now required is a break already.
  const isRequired = (name: string) =>
    after.headers.list.some((header) => header.name.toLowerCase() === name && header.required)

  const [oldMembers, newMembers] = findings.each(({ operation }) => partsOf([operation.headers.schema]))
  const known = declarationsIn(oldMembers)
  for (const [name, declarations] of declarationsIn(newMembers)) {
    if (!isUnasked(name) || isRequired(name)) continue
    const checks = declarations.filter(([, schema]) => isCheck(schema))
    if (checks.length > (known.get(name)?.length ?? 0)) findings.add(`request headers.${name}`, implicitHeaderChecked())
  }

  const checksOthers = ({ additionalProperties: others }: Linked) =>
    others && !isNothing(others) && !isAnything(others) && isCheck(others)
  if (newMembers.filter(checksOthers).length > oldMembers.filter(checksOthers).length)
    findings.add('request headers', unlistedHeadersChecked())
  const [was, now] = findings.each(({ operation }) => partsOf([operation.cookies.schema]).filter(checksOthers).length)
  if (now > was) findings.add('cookies', unlistedCookiesChecked())
}
