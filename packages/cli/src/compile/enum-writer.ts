// The project's own enums in a declaration file, with only those members that a route has.
import type ts from 'typescript'
import { typescript } from '../io/on-demand.ts'
import { nameOfPlace } from './output-module.ts'
import type { PackageNames } from './package-names.ts'

interface Used {
  /** Where it was first met. */
  place: string
  /** For each member, whether a request holds it. */
  members: Map<ts.EnumMember, boolean>
}

type NameFor = (key: ts.Symbol, wanted: string) => string

const membersOf = (symbol: ts.Symbol) =>
  (symbol.declarations ?? []).filter(typescript().isEnumDeclaration).flatMap((own) => own.members)

export class EnumWriter {
  private readonly used = new Map<ts.Symbol, Used>()
  private readonly checker: ts.TypeChecker
  private readonly packages: PackageNames
  private readonly nameFor: NameFor

  constructor(checker: ts.TypeChecker, packages: PackageNames, nameFor: NameFor) {
    this.checker = checker
    this.packages = packages
    this.nameFor = nameFor
  }

  private keyOf(member: ts.EnumMember): string {
    return JSON.stringify(this.checker.getSymbolAtLocation(member.name)?.name)
  }

  /** The type of an enum, or of one of its members. */
  write(symbol: ts.Symbol, [route = '', ...path]: string[], isSent: boolean): string {
    const member = symbol.declarations?.find(typescript().isEnumMember)
    const owner = member ? (this.checker.getSymbolAtLocation(member.parent.name) as ts.Symbol) : symbol
    const imported = this.packages.nameOf(owner)
    if (imported) return member ? `(typeof ${imported})[${this.keyOf(member)}]` : imported

    const fields = member && path.at(-1) === symbol.name ? path.slice(0, -1) : path
    const used = this.used.get(owner) ?? { place: nameOfPlace({ route, path: fields }), members: new Map() }
    this.used.set(owner, used)
    for (const own of member ? [member] : membersOf(owner)) used.members.set(own, used.members.get(own) || isSent)
    const namespace = this.nameFor(owner, 'Enums')
    return member ? `${namespace}.$Members[${this.keyOf(member)}]` : `${namespace}.${owner.name}`
  }

  /**
   * An enum fits another of its name that has all its members. So a part of one fits the original, but the original does
   * not fit that part, and a member that a caller has to pass is written as its value.
   */
  declarations(): string[] {
    return [...this.used].map(([owner, { members }]) => {
      const kept = membersOf(owner).filter((own) => members.has(own))
      const isWhole = kept.length === membersOf(owner).length
      const written = kept.map((own) => {
        const [key, value] = [this.keyOf(own), JSON.stringify(this.checker.getConstantValue(own))]
        const type = !isWhole && members.get(own) ? (value ?? 'number') : `(typeof ${owner.name})[${key}]`
        return { member: value === undefined ? key : `${key} = ${value}`, type: `${key}: ${type}` }
      })
      const declared = `enum ${owner.name} { ${written.map(({ member }) => member).join(', ')} }`
      const types = `interface $Members { ${written.map(({ type }) => type).join('; ')} }`
      return `declare namespace ${this.nameFor(owner, 'Enums')} { ${declared} ${types} }`
    })
  }

  notes(): string[] {
    return [...this.used].map(
      ([{ name }, { place }]) =>
        `${place} has a second enum ${name} in its types, so a switch over yours is not exhaustive. Export it from your package's entry, and build that first.`,
    )
  }
}
