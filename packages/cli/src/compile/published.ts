type Kind = 'source' | 'value'

/** The project's own code that the output holds, and the values which that code uses. */
export class Published {
  /** The values that its functions take from the environment again, and that are thus not frozen. */
  readonly reread: Set<string> = new Set()
  private readonly places = new Map<string, Record<Kind, Set<string>>>()

  add(place: string, kind: Kind, name: string): void {
    const names = this.places.get(place) ?? { source: new Set(), value: new Set() }
    this.places.set(place, names)
    names[kind].add(name)
  }

  /** A line for each place that brings any. */
  notes(): string[] {
    return [...this.places].map(([place, names]) => {
      const lists = Object.entries(names).flatMap(([kind, own]) =>
        own.size ? `the ${kind} of ${[...own].join(', ')}` : [],
      )
      return `${place} publishes ${lists.join(', and ')}.`
    })
  }
}
