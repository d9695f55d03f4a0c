// The names by which a declaration file can refer to types that are not the project's own.
import type ts from 'typescript'
import { typescript } from '../io/on-demand.ts'
import type { PackageEntry } from './package-entry.ts'
import type { TypeProgram } from './type-program.ts'

/** How many namespaces deep an export is looked for, as in `z.core.$ZodType`. */
const NAMESPACE_DEPTH = 2

/** Each package that the project's own files import, by its specifier. */
function importedPackages({ program, isOwn }: TypeProgram): Map<string, ts.Symbol> {
  const { forEachChild, isStringLiteral, isSourceFile, SymbolFlags } = typescript()
  const checker = program.getTypeChecker()
  const packages = new Map<string, ts.Symbol>()
  function visit(node: ts.Node): void {
    const isSpecifier = isStringLiteral(node) && /^[\w@]/.test(node.text) && !/^\w:/.test(node.text)
    const mayImport = node.parent && ('moduleSpecifier' in node.parent || 'literal' in node.parent)
    const module = isSpecifier && mayImport ? checker.getSymbolAtLocation(node) : undefined
    const declaration = module && module.flags & SymbolFlags.ValueModule ? module.valueDeclaration : undefined
    if (module && declaration && !isOwn(isSourceFile(declaration) ? declaration : declaration.getSourceFile()))
      packages.set((node as ts.StringLiteral).text, module)
    forEachChild(node, visit)
  }
  for (const file of program.getSourceFiles()) if (isOwn(file)) visit(file)
  return new Map([...packages].sort(([a], [b]) => a.length - b.length || (a < b ? -1 : 1)))
}

interface Export {
  specifier: string
  path: string
}

export class PackageNames {
  private readonly exported = new Map<ts.Symbol, Export>()
  /** The project's own types that its package's entry exports. */
  private readonly shared = new Map<ts.Symbol | undefined, Export>()
  private readonly locals = new Map<string, string>()
  private readonly source: TypeProgram

  constructor(source: TypeProgram, entry: PackageEntry | undefined) {
    this.source = source
    const { SymbolFlags } = typescript()
    const checker = source.program.getTypeChecker()
    // Only a class and an enum differ from a copy of themselves.
    for (const member of entry?.hasTypes ? source.exports : []) {
      const symbol = member.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(member) : member
      if (entry?.names.has(member.name) && symbol.flags & (SymbolFlags.Class | SymbolFlags.Enum))
        this.shared.set(symbol, { specifier: entry.specifier, path: `.${member.name}` })
    }
    let modules = [...importedPackages(source)].map(([specifier, symbol]) => ({ specifier, path: '', symbol }))
    for (let depth = 0; depth < NAMESPACE_DEPTH; depth++)
      modules = modules.flatMap(({ specifier, path, symbol: module }) =>
        checker.getExportsOfModule(module).flatMap((member) => {
          const symbol = member.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(member) : member
          if (this.exported.has(symbol) || !/^[\w$]+$/.test(member.name)) return []
          const found = { specifier, path: `${path}.${member.name}`, symbol }
          this.exported.set(symbol, found)
          return symbol.flags & SymbolFlags.Module ? found : []
        }),
      )
  }

  /** The name of a global or of a package's export. Most of the project's own types have none. */
  nameOf(symbol: ts.Symbol | undefined): string | undefined {
    const { program, isOwn } = this.source
    if (!symbol?.declarations?.some((declaration) => !isOwn(declaration.getSourceFile())))
      return this.refer(this.shared.get(symbol))
    const checker = program.getTypeChecker()
    const name = checker.getFullyQualifiedName(symbol).replace(/^global\./, '')
    const [outermost = ''] = name.split('.')
    const global = checker.resolveName(outermost, undefined, typescript().SymbolFlags.All, false)
    if (global && (name !== outermost || global === symbol)) return `globalThis.${name}`
    return this.refer(this.exported.get(symbol))
  }

  private refer(found: Export | undefined): string | undefined {
    if (!found) return
    if (!this.locals.has(found.specifier)) this.locals.set(found.specifier, `$${this.locals.size}`)
    return `${this.locals.get(found.specifier)}${found.path}`
  }

  /** The imports that the names given so far need. */
  imports(): string[] {
    return [...this.locals].map(([specifier, local]) => `import type * as ${local} from ${JSON.stringify(specifier)}`)
  }
}
