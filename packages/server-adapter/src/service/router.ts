import { type CheckedRoute, takeTurns } from '@routelock/contracts/internal'
import { asSent, decodeIfValid, METHODS, splitSegment } from '@routelock/contracts/internal-http'

interface Routed {
  name: string
  checked: CheckedRoute
  /** Set if it may share its address with routes of other dates. */
  rivals?: Routed[] | undefined
}

/** `text` is decoded, and `sent` is as a client sends it. `literals` is the text before, between and after `params`. */
export type Segment = { text: string; sent: string } | { params: string[]; literals: string[]; rest: boolean }

/** Normalises a piece of a path, so that the spellings that a framework treats as equal are equal. It stays encoded. */
export interface Spelling {
  (encoded: string): string
  /** Whether the framework ignores the case of letters, too. */
  isCaseless?: boolean
  /** Whether it ignores their case after decoding, so that `Ü` is `ü`. */
  foldsDecoded?: boolean
}

interface Branch<T> {
  /** Each map is made when it gets its first entry, since most branches need only one. */
  fixed: Map<string, Branch<T>> | undefined
  /** The branches for segments with params. Those with more literal text come first. */
  params: { literals: string[]; isBare: boolean; branch: Branch<T> }[]
  here: Map<string, RouteLeaf<T>> | undefined
  rest: Map<string, RouteLeaf<T>> | undefined
}

interface RouteLeaf<T> {
  target: T
  /** It is worked out when a path first leads here. */
  details: Details | undefined
}

interface Details {
  names: string[]
  segments: Segment[]
  /** Whether its fixed text is sent with no escape. */
  isPlain: boolean
}

export interface Match<T> {
  target: T
  names: string[]
  /** The text of each param, still encoded. */
  values: (string | string[])[]
}

const newBranch = <T>(): Branch<T> => ({ fixed: undefined, params: [], here: undefined, rest: undefined })

export const paramNamesOf = ({ template }: CheckedRoute): string[] => template.parts.filter((_, index) => index % 2)

/** A name may hold any character, so each param is marked by one that no literal text has. */
const PARAM = '{'

function outlineOf({ template: { parts } }: CheckedRoute): string {
  let outline = parts[0] as string
  for (let index = 2; index < parts.length; index += 2) outline += PARAM + parts[index]
  return outline
}

export function segmentsOf(checked: CheckedRoute): Segment[] {
  const names = paramNamesOf(checked)
  return outlineOf(checked)
    .slice(1)
    .split('/')
    .map((text) => {
      if (!text.includes(PARAM)) return { text: decodeIfValid(text), sent: asSent(text) }
      const literals = text.split(PARAM)
      const params = names.splice(0, literals.length - 1)
      return { params, literals, rest: params[0] === checked.template.rest }
    })
}

/** The branch for one segment of an outline. It is added if it is missing. */
function branchFor<T>(parent: Branch<T>, segment: string): Branch<T> {
  if (!segment.includes(PARAM)) {
    const text = decodeIfValid(segment)
    parent.fixed ??= new Map()
    if (!parent.fixed.has(text)) parent.fixed.set(text, newBranch())
    return parent.fixed.get(text) as Branch<T>
  }
  const sent = segment === PARAM ? segment : asSent(segment)
  const known = parent.params.find(({ literals }) => literals.join(PARAM) === sent)
  if (known) return known.branch
  const branch = newBranch<T>()
  if (parent.params.push({ literals: sent.split(PARAM), isBare: sent === PARAM, branch }) > 1)
    parent.params.sort((a, b) => b.literals.join('').length - a.literals.join('').length)
  return branch
}

/**
 * Finds the route for a path. It works on the encoded path, so an encoded "/" or ":" in a param is
 * never taken for structure. Fixed text beats a param with text around it, which beats a bare param.
 */
export class Router<T extends Routed> {
  private readonly root = newBranch<T>()
  /** The routes that share each route's path, by method. */
  private readonly siblings = new Map<T, Map<string, RouteLeaf<T>>>()

  add(target: T): void {
    const { route, template } = target.checked
    const segments = outlineOf(target.checked).split('/')
    const branch = segments.slice(1, template.rest ? -1 : undefined).reduce(branchFor, this.root)
    const place = template.rest ? 'rest' : 'here'
    const leaves = branch[place] ?? new Map<string, RouteLeaf<T>>()
    branch[place] = leaves
    const first = leaves.get(route.method)?.target
    const rival = first && (first.rivals ?? [first]).find((other) => !takeTurns(other.checked.route, route))
    if (rival)
      throw new Error(
        `Routes ${rival.name} (${route.method} ${rival.checked.template.text}) and ${target.name} (${route.method} ${template.text}) match the same requests. Change one of them.`,
      )
    if (first) {
      first.rivals?.push(target)
      target.rivals = first.rivals
      return
    }
    leaves.set(route.method, { target, details: undefined })
    this.siblings.set(target, leaves)
  }

  /** Whether requests are matched with this route. Of several that take turns at an address, that is the first. */
  has(target: T): boolean {
    return this.siblings.has(target)
  }

  /** Whether this is a GET route with no HEAD route beside it. */
  answersHead(target: T): boolean {
    return target.checked.route.method === 'GET' && !this.siblings.get(target)?.has('HEAD')
  }

  /** With a framework's `spelling`, fixed text matches only if the framework takes it for the same too. */
  match(method: string, path: string, spelling?: Spelling): Match<T> | undefined {
    if (path[0] !== '/') return
    const values: Match<T>['values'] = []
    const leaf = search(this.root, { method, path, spelling, values }, 1)
    return leaf && { target: leaf.target, names: detailsOf(leaf).names, values }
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

const compared = (text: string, wanted: Search) =>
  wanted.spelling?.isCaseless ? spelled(text, wanted).toLowerCase() : spelled(text, wanted)

function detailsOf(leaf: RouteLeaf<Routed>): Details {
  if (leaf.details) return leaf.details
  const segments = segmentsOf(leaf.target.checked)
  const isPlain = segments.every((segment) => !('text' in segment) || segment.sent === segment.text)
  leaf.details = { names: paramNamesOf(leaf.target.checked), segments, isPlain }
  return leaf.details
}

function isSpelledAlike({ segments, isPlain }: Details, wanted: Search): boolean {
  if (!wanted.spelling || (isPlain && !wanted.path.includes('%'))) return true
  const given = wanted.path.slice(1).split('/')
  const folded = (text: string) =>
    wanted.spelling?.foldsDecoded
      ? spelled(text, wanted)
          .replace(/(%[89a-f][\da-f])+/gi, decodeIfValid)
          .toLowerCase()
      : compared(text, wanted)
  return segments.every((own, index) => !('sent' in own) || folded(own.sent) === folded(given[index] as string))
}

/** A GET route answers HEAD too. */
function pick<T extends Routed>(
  leaves: Map<string, RouteLeaf<T>> | undefined,
  wanted: Search,
): RouteLeaf<T> | undefined {
  const leaf = leaves?.get(wanted.method) ?? (wanted.method === 'HEAD' ? leaves?.get('GET') : undefined)
  return leaf && isSpelledAlike(detailsOf(leaf), wanted) ? leaf : undefined
}

function searchInAnyCase<T extends Routed>(
  { fixed }: Branch<T>,
  text: string,
  wanted: Search,
  start: number,
): RouteLeaf<T> | undefined {
  for (const [own, next] of fixed ?? []) {
    const leaf = own !== text && own.toLowerCase() === text.toLowerCase() && search(next, wanted, start)
    if (leaf) return leaf
  }
}

const valuesIn = (segment: string, literals: string[], wanted: Search) =>
  splitSegment(
    spelled(segment, wanted),
    literals.map((literal) => compared(literal, wanted)),
    compared(segment, wanted),
  )

function search<T extends Routed>(branch: Branch<T>, wanted: Search, start: number): RouteLeaf<T> | undefined {
  const { path, values } = wanted
  if (start > path.length) return pick(branch.here, wanted)
  const slash = path.indexOf('/', start)
  const end = slash < 0 ? path.length : slash
  const segment = path.slice(start, end)

  const fixed = branch.fixed?.get(decodeIfValid(segment))
  let leaf = fixed && search(fixed, wanted, end + 1)
  if (!leaf && wanted.spelling?.isCaseless) leaf = searchInAnyCase(branch, decodeIfValid(segment), wanted, end + 1)
  if (leaf) return leaf
  const known = values.length
  for (const { literals, isBare, branch: next } of segment ? branch.params : []) {
    if (isBare) values.push(segment)
    else values.push(...(valuesIn(segment, literals, wanted) ?? []))
    leaf = values.length > known ? search(next, wanted, end + 1) : undefined
    if (leaf) return leaf
    values.length = known
  }
  leaf = segment ? pick(branch.rest, wanted) : undefined
  if (leaf) values.push(path.slice(start).split('/'))
  return leaf
}
