import type { PreparedRoute } from '@routelock/contracts/internal'

interface Routed {
  name: string
  prepared: PreparedRoute
}

export type Segment = { text: string } | { param: string; before: string; after: string; rest: boolean }

interface Branch<T> {
  /** Each map is made when it gets its first entry, since most branches need only one. */
  fixed: Map<string, Branch<T>> | undefined
  /** Those with more literal text come first. */
  params: { before: string; after: string; branch: Branch<T> }[]
  here: Map<string, Leaf<T>> | undefined
  rest: Map<string, Leaf<T>> | undefined
}

interface Leaf<T> {
  target: T
  names: string[]
}

export interface Match<T> extends Leaf<T> {
  /** The text of each param, still encoded. */
  values: (string | string[])[]
}

const METHODS = ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS']

const newBranch = <T>(): Branch<T> => ({ fixed: undefined, params: [], here: undefined, rest: undefined })

function decodeIfValid(text: string): string {
  try {
    return text.includes('%') ? decodeURIComponent(text) : text
  } catch {
    return text
  }
}

export function segmentsOf({ template: { parts, rest } }: PreparedRoute): Segment[] {
  // A name may hold any character, so each param is marked by one that no literal text has.
  const outline = parts.reduce((text, part, index) => text + (index % 2 ? '{' : part))
  let index = -1
  return outline
    .slice(1)
    .split('/')
    .map((text) => {
      const mark = text.indexOf('{')
      if (mark < 0) return { text: decodeIfValid(text) }
      index += 2
      const param = parts[index] as string
      return { param, before: text.slice(0, mark), after: text.slice(mark + 1), rest: param === rest }
    })
}

const asSent = (literal: string) => literal.replace(/[^!-~]+|["<>`^]/g, encodeURIComponent)

/**
 * Finds the route for a path. It works on the encoded path, so an encoded "/" or ":" in a param is
 * never taken for structure. Fixed text beats a param with text around it, which beats a bare param.
 */
export class Router<T extends Routed> {
  private readonly root = newBranch<T>()

  add(target: T): void {
    const { route, template } = target.prepared
    const names: string[] = []
    let branch = this.root
    for (const segment of segmentsOf(target.prepared)) {
      if ('text' in segment) {
        branch.fixed ??= new Map()
        const next = branch.fixed.get(segment.text) ?? newBranch()
        branch.fixed.set(segment.text, next)
        branch = next
        continue
      }
      names.push(segment.param)
      if (segment.rest) break
      const before = asSent(segment.before)
      const after = asSent(segment.after)
      let next = branch.params.find((param) => param.before === before && param.after === after)
      if (!next) {
        next = { before, after, branch: newBranch() }
        branch.params.push(next)
        branch.params.sort((a, b) => b.before.length + b.after.length - a.before.length - a.after.length)
      }
      branch = next.branch
    }
    const place = template.rest ? 'rest' : 'here'
    const leaves = branch[place] ?? new Map<string, Leaf<T>>()
    branch[place] = leaves
    const rival = leaves.get(route.method)?.target
    if (rival)
      throw new Error(
        `Routes ${rival.name} (${route.method} ${rival.prepared.template.text}) and ${target.name} (${route.method} ${template.text}) match the same requests. Change one of them.`,
      )
    leaves.set(route.method, { target, names })
  }

  match(method: string, path: string): Match<T> | undefined {
    if (path[0] !== '/') return
    const values: Match<T>['values'] = []
    const leaf = search(this.root, method, path, 1, values)
    return leaf && { target: leaf.target, names: leaf.names, values }
  }

  methodsFor(path: string): string[] {
    return METHODS.filter((method) => this.match(method, path))
  }
}

/** A GET route answers HEAD too. */
const pick = <T>(leaves: Map<string, Leaf<T>> | undefined, method: string) =>
  leaves?.get(method) ?? (method === 'HEAD' ? leaves?.get('GET') : undefined)

function search<T>(
  branch: Branch<T>,
  method: string,
  path: string,
  start: number,
  values: Match<T>['values'],
): Leaf<T> | undefined {
  if (start > path.length) return pick(branch.here, method)
  const slash = path.indexOf('/', start)
  const end = slash < 0 ? path.length : slash
  const segment = path.slice(start, end)

  const fixed = branch.fixed?.get(decodeIfValid(segment))
  let leaf = fixed && search(fixed, method, path, end + 1, values)
  if (leaf) return leaf
  for (const { before, after, branch: next } of branch.params) {
    if (segment.length <= before.length + after.length || !segment.startsWith(before) || !segment.endsWith(after))
      continue
    values.push(segment.slice(before.length, segment.length - after.length))
    leaf = search(next, method, path, end + 1, values)
    if (leaf) return leaf
    values.pop()
  }
  leaf = segment ? pick(branch.rest, method) : undefined
  if (leaf) values.push(path.slice(start).split('/'))
  return leaf
}
