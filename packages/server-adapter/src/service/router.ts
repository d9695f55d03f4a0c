import type { PreparedRoute } from '@routelock/contracts/internal'

interface Routed {
  name: string
  prepared: PreparedRoute
}

/** `text` is decoded, and `sent` is as a client sends it. */
export type Segment = { text: string; sent: string } | { param: string; before: string; after: string; rest: boolean }

/** Writes a piece of a path in one way for all the spellings that a framework takes for the same. It stays encoded. */
export type Spelling = (encoded: string) => string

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
  segments: Segment[]
  /** Whether its fixed text is sent with no escape. */
  isPlain: boolean
}

export interface Match<T> extends Pick<Leaf<T>, 'target' | 'names'> {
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

/** Escapes what a URL parser does in a path. */
export const asSent = (literal: string): string => literal.replace(/[^!-~]+|["<>`^]/g, encodeURIComponent)

export function segmentsOf({ template: { parts, rest } }: PreparedRoute): Segment[] {
  // A name may hold any character, so each param is marked by one that no literal text has.
  const outline = parts.reduce((text, part, index) => text + (index % 2 ? '{' : part))
  let index = -1
  return outline
    .slice(1)
    .split('/')
    .map((text) => {
      const mark = text.indexOf('{')
      if (mark < 0) return { text: decodeIfValid(text), sent: asSent(text) }
      index += 2
      const param = parts[index] as string
      return { param, before: text.slice(0, mark), after: text.slice(mark + 1), rest: param === rest }
    })
}

/**
 * Finds the route for a path. It works on the encoded path, so an encoded "/" or ":" in a param is
 * never taken for structure. Fixed text beats a param with text around it, which beats a bare param.
 */
export class Router<T extends Routed> {
  private readonly root = newBranch<T>()
  /** The routes that share each route's path, by method. */
  private readonly siblings = new Map<T, Map<string, Leaf<T>>>()

  add(target: T): void {
    const { route, template } = target.prepared
    const names: string[] = []
    const segments = segmentsOf(target.prepared)
    let branch = this.root
    for (const segment of segments) {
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
    const isPlain = segments.every((segment) => !('text' in segment) || segment.sent === segment.text)
    leaves.set(route.method, { target, names, segments, isPlain })
    this.siblings.set(target, leaves)
  }

  /** Whether this is a GET route with no HEAD route beside it. */
  answersHead(target: T): boolean {
    return target.prepared.route.method === 'GET' && !this.siblings.get(target)?.has('HEAD')
  }

  /** With a framework's `spelling`, fixed text matches only if the framework takes it for the same too. */
  match(method: string, path: string, spelling?: Spelling): Match<T> | undefined {
    if (path[0] !== '/') return
    const values: Match<T>['values'] = []
    const leaf = search(this.root, { method, path, spelling, values }, 1)
    return leaf && { target: leaf.target, names: leaf.names, values }
  }

  methodsFor(path: string, spelling?: Spelling): string[] {
    return METHODS.filter((method) => this.match(method, path, spelling))
  }
}

interface Search {
  method: string
  path: string
  spelling: Spelling | undefined
  values: Match<unknown>['values']
}

const spelled = (text: string, { spelling }: Search) => (spelling ? spelling(text) : text)

function isSpelledAlike({ segments, isPlain }: Leaf<unknown>, { path, spelling }: Search): boolean {
  if (!spelling || (isPlain && !path.includes('%'))) return true
  const given = path.slice(1).split('/')
  return segments.every((own, index) => !('sent' in own) || spelling(own.sent) === spelling(given[index] as string))
}

/** A GET route answers HEAD too. */
function pick<T>(leaves: Map<string, Leaf<T>> | undefined, wanted: Search): Leaf<T> | undefined {
  const leaf = leaves?.get(wanted.method) ?? (wanted.method === 'HEAD' ? leaves?.get('GET') : undefined)
  return leaf && isSpelledAlike(leaf, wanted) ? leaf : undefined
}

/** What a segment has between a param's two pieces of text, if it has those. */
function between(segment: string, before: string, after: string, wanted: Search): string | undefined {
  if (!before && !after) return segment
  const [text, start, end] = [spelled(segment, wanted), spelled(before, wanted), spelled(after, wanted)]
  return text.startsWith(start) && text.endsWith(end) ? text.slice(start.length, text.length - end.length) : undefined
}

function search<T>(branch: Branch<T>, wanted: Search, start: number): Leaf<T> | undefined {
  const { path, values } = wanted
  if (start > path.length) return pick(branch.here, wanted)
  const slash = path.indexOf('/', start)
  const end = slash < 0 ? path.length : slash
  const segment = path.slice(start, end)

  const fixed = branch.fixed?.get(decodeIfValid(segment))
  let leaf = fixed && search(fixed, wanted, end + 1)
  if (leaf) return leaf
  for (const { before, after, branch: next } of branch.params) {
    const value = between(segment, before, after, wanted)
    if (!value) continue
    values.push(value)
    leaf = search(next, wanted, end + 1)
    if (leaf) return leaf
    values.pop()
  }
  leaf = segment ? pick(branch.rest, wanted) : undefined
  if (leaf) values.push(path.slice(start).split('/'))
  return leaf
}
