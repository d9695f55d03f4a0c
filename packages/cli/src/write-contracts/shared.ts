import type { Names } from './source.ts'

/** Responses, headers and security schemes that routes have in common, each declared once. */
export class Shared {
  /** The name of each piece of code. */
  readonly declared: Map<string, string> = new Map()
  private readonly names: Names

  constructor(names: Names) {
    this.names = names
  }

  /** A name for the code, or the code itself if it is about as short as a name. */
  declare(wanted: string, code: string): string {
    if (code.length <= 40 && !code.endsWith('as const')) return code
    const name = this.declared.get(code) ?? this.names.claim(wanted, 'Response')
    this.declared.set(code, name)
    return name
  }
}
