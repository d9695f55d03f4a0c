import { LOCAL, type Names, widthOf } from './source.ts'

/** Responses, headers and security schemes that routes have in common, each declared once. */
export class Shared {
  /** The name of each piece of code. */
  readonly declared: Map<string, string> = new Map()
  private readonly names: Names
  private readonly schemaNames: Set<string>

  constructor(names: Names, schemaNames: Set<string>) {
    this.names = names
    this.schemaNames = schemaNames
  }

  /** A name for the code, or the code itself if it is about as short as a name. */
  declare(wanted: string, code: string): string {
    if (widthOf(code) <= 40 && !code.endsWith('as const')) return code
    // A response in a file of its own is named after that, and must not take the name of a schema.
    const bare = wanted.replace(/(?<=.)(Ya?ml|Json)$/, '')
    const free = bare !== wanted && this.schemaNames.has(bare) ? `${bare}Response` : bare
    const name = this.declared.get(code) ?? this.names.claim(free, 'Response')
    this.declared.set(code, name)
    return LOCAL + name
  }
}
