// An API at each of its dates. A route that a version has not changed is the same object before and after it.
import { InputError } from '../io/input-error.ts'
import type { Api, History, Operation } from '../read-openapi/api.ts'
import type { Cursor } from '../read-openapi/cursor.ts'
import { withEdits } from './edits.ts'
import { changedShapes, formsOf, itemsOf, shapeOf } from './forms.ts'
import { type Edit, type RecordedMark, VERSIONS } from './recorded.ts'

/** The routes that a version has changed, as they were before it. They replace all those with paths of these shapes. */
export interface OlderRoutes {
  shapes: Set<string>
  api: Api
}

/** `before` is called for each version in turn, newest first, and only as far back as is asked for. */
export function withOlderRoutes(
  today: Api,
  { versions, marksOf }: Omit<History, 'at'>,
  before: (index: number) => OlderRoutes,
): History {
  const apis = [today]
  function stepBack(later: Api, { shapes, api }: OlderRoutes): Api {
    const kept = later.operations.filter(({ path }) => !shapes.has(shapeOf(path)))
    const code = later.code && api.code && { ...api.code, routes: new Map([...later.code.routes, ...api.code.routes]) }
    const isExtensible = later.isExtensible || api.isExtensible
    return { ...later, operations: [...kept, ...api.operations], isExtensible, ...(code && { code }) }
  }
  return {
    versions,
    marksOf,
    at(date) {
      const steps = versions.filter((version) => version.date > date).length
      while (apis.length <= steps) apis.push(stepBack(apis.at(-1) as Api, before(versions.length - apis.length)))
      return apis[steps] as Api
    },
  }
}

const KINDS = /^(renamed|changed|required|removed|since|until)$/

function isList(text: string): boolean {
  try {
    return Array.isArray(JSON.parse(text))
  } catch {
    return false
  }
}

function dateAt(cursor: Cursor): string {
  return /^\d{4}-\d\d-\d\d$/.test(cursor.text()) ? cursor.text() : cursor.fail('expected a date such as 2027-03-01')
}

function markAt(cursor: Cursor, part: string): RecordedMark {
  if (!KINDS.test(cursor.at('kind').text())) cursor.at('kind').fail('this is no kind of mark')
  const texts = Object.fromEntries(cursor.entries().map(([key, member]) => [key, member.text()]))
  for (const key of ['member', 'inputs']) if (!isList(texts[key] ?? '[]')) cursor.at(key).fail('expected a JSON list')
  return {
    ...(texts as unknown as RecordedMark),
    version: dateAt(cursor.at('version')),
    path: cursor.at('path').text(),
    part,
  }
}

const marksIn = (recorded: Cursor): Map<string, RecordedMark[]> =>
  new Map(
    recorded
      .at('marks')
      .entries()
      .map(([key, group]) => {
        const marks = group.at('marks').items()
        return [key, marks.map((mark) => markAt(mark, group.at('part').text()))]
      }),
  )

function editAt(cursor: Cursor): Edit {
  const texts = (key: string) =>
    cursor
      .at(key)
      .items()
      .map((item) => item.text())
  const had = Object.fromEntries(
    cursor
      .at('had')
      .entries()
      .map(([pointer, { value }]) => [pointer, value]),
  )
  return { at: texts('at'), had, lacked: texts('lacked'), ...(cursor.at('everywhere').flag() && { everywhere: true }) }
}

/** The history that a snapshot records. `read` reads the routes of a document that has none. */
export function readHistory(root: Cursor, label: string, today: Api, read: (document: object) => Api): History {
  const listed = root.at(VERSIONS).at('versions').items()
  const versions = listed.map((version) => ({
    date: dateAt(version.at('date')),
    olderSunset: version.at('olderSunset').optionalText(),
    link: version.at('link').optionalText(),
  }))
  if (versions.some(({ date }, index) => date <= (versions[index - 1]?.date ?? '')))
    root.at(VERSIONS).fail('the versions are not in order. Restore the file from version control.')
  const marks = marksIn(root.at(VERSIONS))
  const lost =
    root.at(VERSIONS).exists && today.operations.find((operation) => operation.marks.some((key) => !marks.has(key)))
  if (lost)
    throw new InputError(`${label}: the marks of ${lost.label} are missing. Restore the file from version control.`)

  const { [VERSIONS]: _, ...document } = Object(root.value)
  let forms = formsOf(document)
  const marksOf = (operation: Operation) => operation.marks.flatMap((key) => marks.get(key) ?? [])
  return withOlderRoutes(today, { versions, marksOf }, (index) => {
    const [later, edits] = [forms, (listed[index] as Cursor).at('before')]
    try {
      forms = withEdits(later, edits.items().map(editAt))
    } catch (error) {
      if (!(error instanceof RangeError)) throw error
      edits.fail(`it does not fit the routes: ${error.message}. Restore the file from version control.`)
    }
    const shapes = changedShapes(later, forms)
    const changed = Object.entries(forms.paths).filter(([path]) => shapes.has(shapeOf(path)))
    return { shapes, api: read({ ...document, ...forms, ...itemsOf(changed) }) }
  })
}
