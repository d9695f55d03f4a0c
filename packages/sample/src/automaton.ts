// A regular expression as a lazy deterministic automaton, by Brzozowski derivatives. A state is the
// set of texts that may still follow, so a lookahead is just an intersection.
import { type AST, RegExpParser } from '@eslint-community/regexpp'

export interface State {
  id: number
  kind: 'all' | 'none' | 'end' | 'char' | 'start' | 'or' | 'and' | 'not' | 'loop'
  parts: State[]
  atom?: RegExp
  unfold?: () => State
  next?: Map<string, State>
}

export class Automaton {
  /** Each matches one character. Together they decide which characters the expression tells apart. */
  readonly atoms: Map<string, RegExp> = new Map()
  /** False if the expression has a part, such as a backreference, that had to be approximated. */
  exact = true
  readonly initial: State
  private readonly regex: RegExp
  private readonly unicode: boolean
  private readonly states = new Map<string, State>()
  private readonly all = this.state('all')
  private readonly none = this.state('none')

  constructor(regex: RegExp) {
    this.regex = regex
    this.unicode = /[uv]/.test(regex.flags)
    const { pattern } = new RegExpParser().parseLiteral(`${regex}`)
    this.survey(pattern)
    const here = this.alternatives(pattern, this.all)
    const anywhere: State = this.state('loop', [], 'search', {
      unfold: () => this.join('or', [here, this.state('char', [anywhere])]),
    })
    const anchored = pattern.alternatives.every(({ elements: [first] }) => first?.raw === '^')
    // The first state is its own object, since only there does `^` hold.
    this.initial = { ...(anchored ? this.state('or', [here]) : anywhere), id: -1 }
  }

  /** Whether the expression will give this answer whatever follows. */
  isSettled(state: State, matches: boolean): boolean {
    return state === (matches ? this.all : this.none)
  }

  accepts(state: State): boolean {
    return this.follow(state, undefined, state === this.initial, []) === this.all
  }

  step(state: State, character: string): State {
    // Without the `u` flag, an expression sees an astral character as two.
    if (character.length > 1 && !this.unicode)
      return this.step(this.step(state, character.charAt(0)), character.charAt(1))
    state.next ??= new Map()
    let next = state.next.get(character)
    if (!next) {
      next = this.follow(state, character, state === this.initial, [])
      state.next.set(character, next)
    }
    return next
  }

  /** What may follow after `character`. At the end of the text, there is none, and the answer is all or nothing. */
  private follow(state: State, character: string | undefined, atStart: boolean, loops: State[]): State {
    const follow = (part: State, open = loops) => this.follow(part, character, atStart, open)
    const first = state.parts[0] as State
    switch (state.kind) {
      case 'end':
        return character === undefined ? this.all : this.none
      case 'char':
        return character !== undefined && (state.atom?.test(character) ?? true) ? first : this.none
      case 'start':
        return atStart ? follow(first) : this.none
      case 'not':
        return this.not(follow(first))
      case 'or':
      case 'and':
        return this.join(
          state.kind,
          state.parts.map((part) => follow(part)),
        )
      case 'loop':
        // A round that has consumed nothing cannot lead anywhere new.
        return loops.includes(state) ? this.none : follow((state.unfold as () => State)(), [...loops, state])
      default:
        return state
    }
  }

  private state(kind: State['kind'], parts: State[] = [], label = '', more?: Partial<State>): State {
    const key = `${kind} ${parts.map(({ id }) => id)} ${label}`
    let state = this.states.get(key)
    if (!state) {
      state = { id: this.states.size, kind, parts, ...more }
      this.states.set(key, state)
    }
    return state
  }

  private not(state: State): State {
    if (state.kind === 'not') return state.parts[0] as State
    return state === this.all ? this.none : state === this.none ? this.all : this.state('not', [state])
  }

  private join(kind: 'or' | 'and', states: State[]): State {
    const [decisive, neutral] = kind === 'or' ? [this.all, this.none] : [this.none, this.all]
    const parts = [...new Set(states.flatMap((state) => (state.kind === kind ? state.parts : state)))].filter(
      (state) => state !== neutral,
    )
    if (parts.includes(decisive)) return decisive
    return parts.length > 1
      ? this.state(
          kind,
          parts.sort((a, b) => a.id - b.id),
        )
      : (parts[0] ?? neutral)
  }

  /** Collects the atoms up front, since loops are compiled only as they are reached. */
  private survey(node: AST.Node): void {
    if ('alternatives' in node) {
      if ((node.type === 'Assertion' && node.kind === 'lookbehind') || (node.type === 'Group' && node.modifiers))
        this.exact = false
      for (const { elements } of node.alternatives) for (const element of elements as AST.Node[]) this.survey(element)
    } else if (node.type === 'Quantifier') this.survey(node.element)
    else if (node.type === 'Assertion') this.exact &&= node.kind !== 'word' && !this.regex.multiline
    else if (node.type === 'Backreference') this.exact = false
    else this.atoms.set(node.raw, new RegExp(this.sourceOf(node), this.regex.flags.replace(/[^isuv]/g, '')))
    if (/[vy]/.test(this.regex.flags)) this.exact = false
  }

  private sourceOf(node: AST.Node): string {
    if (node.type !== 'Character') return node.raw
    if (/^\w$/.test(node.raw)) return node.raw
    return this.unicode ? `\\u{${node.value.toString(16)}}` : `\\u${node.value.toString(16).padStart(4, '0')}`
  }

  private alternatives({ alternatives }: { alternatives: AST.Alternative[] }, rest: State): State {
    return this.join(
      'or',
      alternatives.map(({ elements }) => elements.reduceRight((after, element) => this.element(element, after), rest)),
    )
  }

  private element(node: AST.Element, rest: State): State {
    if (node.type === 'Quantifier') return this.repeat(node, node.min, node.max, rest)
    if (node.type === 'Group' || node.type === 'CapturingGroup') return this.alternatives(node, rest)
    if (node.type === 'Backreference')
      return 'alternatives' in node.resolved ? this.alternatives(node.resolved, rest) : rest
    if (node.type !== 'Assertion')
      return this.state('char', [rest], node.raw, { atom: this.atoms.get(node.raw) as RegExp })
    if (node.kind === 'start') return this.state('start', [rest])
    if (node.kind === 'end') return this.join('and', [this.state('end'), rest])
    if (node.kind !== 'lookahead') return rest
    const ahead = this.alternatives(node, this.all)
    return this.join('and', [node.negate ? this.not(ahead) : ahead, rest])
  }

  private repeat(node: AST.Quantifier, min: number, max: number, rest: State): State {
    if (max === 0) return rest
    let unfolded: State | undefined
    const unfold = () => {
      unfolded ??= this.join('or', [
        this.element(node.element, this.repeat(node, Math.max(min - 1, 0), max - 1, rest)),
        min ? this.none : rest,
      ])
      return unfolded
    }
    return this.state('loop', [rest], `${node.start} ${min} ${max}`, { unfold })
  }
}
