// Writes a type as the checker has resolved it. The compiler's own declarations would not do: they keep every export of a
// file and the whole `Row` behind a `Pick<Row, 'id'>`, and have `any` for a schema that recurses through a getter.
import type ts from 'typescript'
import { typescript } from '../io/on-demand.ts'
import { EnumWriter } from './enum-writer.ts'
import type { PackageNames } from './package-names.ts'
import type { TypeProgram } from './type-program.ts'

/** A schema's type that is longer than this is declared once, since routes share schemas. */
const LONG_SCHEMA = 100
/** The same for data. Its name would hide its fields in a hover, so the limit is far higher. */
const LONG_DATA = 4000
/** Methods can return ever new types, as `wrap(): Box<T[]>` does. Past this many, a result is `any`. */
const METHOD_DEPTH = 4

const RESERVED = /^(globalThis|CompiledRoute|default|__.*|\$.*)$/

const REQUEST = ['params', 'query', 'headers', 'cookies', 'body']

export class TypeWriter {
  readonly enums: EnumWriter
  private readonly isOwn: TypeProgram['isOwn']
  private readonly checker: ts.TypeChecker
  private readonly packages: PackageNames
  private readonly texts = new Map<ts.Type, string>()
  /** The names of the declared types, enums and symbols. */
  private readonly names = new Map<ts.Type | ts.Symbol | string, string>()
  private readonly taken = new Set<string>()
  private readonly open = new Set<ts.Type>()
  private readonly declared: string[] = []
  /** Named types are written later, so that a long chain of them does not overflow the stack. */
  private readonly postponed: (() => void)[] = []
  private methodDepth = 0
  /** The route that is being written, and the keys that lead into it. */
  private place: string[] = []
  private isSent = false
  private readonly brands = new Map<ts.Type, number>()

  constructor(source: TypeProgram, packages: PackageNames) {
    this.checker = source.program.getTypeChecker()
    this.packages = packages
    this.enums = new EnumWriter(this.checker, this.packages, (key, wanted) => this.nameFor(key, wanted))
    this.isOwn = source.isOwn
  }

  /** The imports and declarations that the types written so far refer to. */
  declarations(): string[] {
    return [...this.packages.imports(), ...this.enums.declarations(), ...this.declared]
  }

  /** Every request is written before any route, to learn which members of an enum a caller has to pass. */
  writeRequest(route: ts.Type, name: string): void {
    this.isSent = true
    for (const key of REQUEST) {
      const part = route.getProperty(key)
      if (part) this.writeRoute(this.checker.getTypeOfSymbol(part), name, key)
    }
    this.isSent = false
  }

  writeRoute(type: ts.Type, ...place: string[]): string {
    this.place = place
    const text = this.write(type)
    for (const write of this.postponed) write()
    this.postponed.length = 0
    this.methodDepth = 0
    return text
  }

  private write(type: ts.Type): string {
    const known = this.texts.get(type)
    if (known) return known
    if (this.open.has(type)) return this.nameFor(type)
    const text = this.writeSimple(type) ?? this.writeCompound(type)
    this.texts.set(type, text)
    return text
  }

  private nameFor(key: ts.Type | ts.Symbol | string, wanted = 'Type'): string {
    if (!this.names.has(key)) {
      const base = RESERVED.test(wanted) ? 'Type' : wanted
      let name = base
      for (let count = this.taken.size; this.taken.has(name); count++) name = `${base}${count}`
      this.taken.add(name)
      this.names.set(key, name)
    }
    return this.names.get(key) as string
  }

  /** Gives the name of a declaration, which is written on first use. */
  private declare(key: ts.Symbol | string, wanted: string, write: (name: string) => string): string {
    if (!this.names.has(key)) this.declared.push(write(this.nameFor(key, wanted)))
    return this.nameFor(key)
  }

  /** Writes a type that holds no other types. */
  private writeSimple(type: ts.Type): string | undefined {
    const { TypeFlags } = typescript()
    if (type.flags & TypeFlags.EnumLike && type.symbol) return this.enums.write(type.symbol, this.place, this.isSent)
    if (type.flags & TypeFlags.UniqueESSymbol) return `typeof ${this.writeSymbol(type.symbol)}`
    if (type.isStringLiteral()) return JSON.stringify(type.value)
    // An `any` may stand for a name that was not found. The rest are the type parameters of methods, and types made of them.
    if (type.flags & (TypeFlags.Any | TypeFlags.TypeVariable | TypeFlags.Index | TypeFlags.Conditional)) return 'any'
    // This is a `NoInfer`.
    if (type.flags & TypeFlags.Substitution) return this.write((type as ts.SubstitutionType).baseType)
    const isCompound = TypeFlags.StructuredType | TypeFlags.TemplateLiteral | TypeFlags.StringMapping
    if (type.flags & TypeFlags.Boolean || !(type.flags & isCompound)) return this.checker.typeToString(type)
  }

  private writeSymbol(symbol: ts.Symbol): string {
    const name = this.packages.nameOf(symbol)?.replace('.SymbolConstructor.', '.Symbol.')
    return name ?? this.declare(symbol, 'symbol$', (own) => `declare const ${own}: unique symbol`)
  }

  private writeCompound(type: ts.Type): string {
    const { ObjectFlags, TypeFlags } = typescript()
    const alias = !type.aliasTypeArguments && this.packages.nameOf(type.aliasSymbol)
    if (alias) return alias
    const { objectFlags = 0, target = type } = (type.flags & TypeFlags.Object ? type : {}) as Partial<ts.TypeReference>
    const isNamed = (target as ts.ObjectType).objectFlags & ObjectFlags.ClassOrInterface
    const isInstance = objectFlags & (ObjectFlags.Reference | ObjectFlags.ClassOrInterface) && isNamed
    const reference = isInstance ? this.packages.nameOf(type.symbol) : undefined
    if (isInstance && !reference) return this.postpone(type)

    this.open.add(type)
    const text = reference ? this.writeReference(reference, type as ts.TypeReference) : this.writeStructure(type)
    this.open.delete(type)
    if (this.names.has(type)) {
      this.declared.push(`type ${this.nameFor(type)} = ${text}`)
      return this.nameFor(type)
    }
    const isLong = text.length > (reference?.startsWith('$') ? LONG_SCHEMA : LONG_DATA)
    return isLong ? this.declare(text, 'Type', (name) => `type ${name} = ${text}`) : text
  }

  /** A class or interface of the project's own. */
  private postpone(type: ts.Type): string {
    const [name, methodDepth] = [this.nameFor(type, type.symbol.name), this.methodDepth]
    this.postponed.push(() => {
      this.methodDepth = methodDepth
      this.declared.push(`interface ${name} ${this.writeMembers(type)}`)
    })
    return name
  }

  private writeReference(name: string, type: ts.TypeReference): string {
    const count = (type.target as ts.GenericType | undefined)?.typeParameters?.length
    const given = count ? this.checker.getTypeArguments(type).slice(0, count) : []
    return given.length ? `${name}<${given.map((own) => this.write(own)).join(', ')}>` : name
  }

  private writeStructure(type: ts.Type): string {
    const { TypeFlags } = typescript()
    if (type.isIntersection() && type.types.some(({ flags }) => !(flags & TypeFlags.Object)))
      return `(${type.types.map((member) => this.writeBrand(member)).join(' & ')})`
    if (type.isUnionOrIntersection())
      return `(${type.types.map((member) => this.write(member)).join(type.isUnion() ? ' | ' : ' & ')})`
    if (type.flags & TypeFlags.StringMapping)
      return `globalThis.${type.symbol.name}<${this.write((type as ts.StringMappingType).type)}>`
    if (type.flags & TypeFlags.TemplateLiteral) {
      const { texts, types } = type as ts.TemplateLiteralType
      const escaped = texts.map((text) => JSON.stringify(text).slice(1, -1).replace(/[`$]/g, '\\$&'))
      return `\`${escaped.map((text, at) => (types[at] ? `${text}\${${this.write(types[at])}}` : text)).join('')}\``
    }
    return this.checker.isTupleType(type) ? this.writeTuple(type as ts.TupleTypeReference) : this.writeMembers(type)
  }

  /** A brand such as `Id<Row>` is a primitive with a property that no value has, so `Row` is no part of the route. */
  private writeBrand(type: ts.Type): string {
    const { TypeFlags, getNameOfDeclaration } = typescript()
    const isOwn = (symbol: ts.Symbol | undefined) =>
      symbol?.declarations?.some((own) => this.isOwn(own.getSourceFile()))
    const holdsOwn = (own: ts.Type): boolean =>
      own.isUnionOrIntersection()
        ? own.types.some(holdsOwn)
        : !!(own.flags & TypeFlags.Object) &&
          (isOwn(own.symbol) ||
            own.getProperties().some(isOwn) ||
            [...(own.aliasTypeArguments ?? []), ...((own as ts.TypeReference).typeArguments ?? [])].some(holdsOwn))
    const properties = type.flags & TypeFlags.Object ? type.getProperties() : []
    if (!properties.some((own) => holdsOwn(this.checker.getTypeOfSymbol(own)))) return this.write(type)
    const members = properties.flatMap((property) => {
      const held = this.checker.getTypeOfSymbol(property)
      if (!holdsOwn(held)) return this.writeProperty(property)
      const key = this.writeKey(property, getNameOfDeclaration(property.declarations?.[0]))
      if (!this.brands.has(held)) this.brands.set(held, this.brands.size)
      // A number keeps two brands apart. Under a key that the original has too, only `any` fits that both ways.
      const standIn = key.startsWith('[symbol$') ? this.brands.get(held) : 'any'
      return `readonly ${key}${property.flags & typescript().SymbolFlags.Optional ? '?' : ''}: ${standIn}`
    })
    return `{ ${members.join('; ')} }`
  }

  private writeTuple(type: ts.TupleTypeReference): string {
    const { ElementFlags } = typescript()
    const given = this.checker.getTypeArguments(type)
    const items = type.target.elementFlags.map((flags, index) => {
      const item = this.write(given[index] as ts.Type)
      if (flags & ElementFlags.Variable) return `...(${item})[]`
      return flags & ElementFlags.Optional ? `(${item})?` : item
    })
    return `(${type.target.readonly ? 'readonly ' : ''}[${items.join(', ')}])`
  }

  private writeMembers(type: ts.Type): string {
    const members = [
      ...type.getCallSignatures().map((signature) => this.writeSignature(signature)),
      ...type.getConstructSignatures().map((signature) => `new ${this.writeSignature(signature)}`),
      ...this.checker
        .getIndexInfosOfType(type)
        .map((own) => `${own.isReadonly ? 'readonly ' : ''}[key: ${this.write(own.keyType)}]: ${this.write(own.type)}`),
      ...type.getProperties().flatMap((property) => this.writeProperty(property)),
    ]
    return members.length ? `{ ${members.join('; ')} }` : '{}'
  }

  /** A private member is left out. */
  private writeProperty(property: ts.Symbol): string[] {
    const { getCombinedModifierFlags, ModifierFlags, SymbolFlags, isPrivateIdentifier, getNameOfDeclaration } =
      typescript()
    const [declaration] = property.declarations ?? []
    const name = getNameOfDeclaration(declaration)
    const isHidden = declaration && getCombinedModifierFlags(declaration) & ModifierFlags.NonPublicAccessibilityModifier
    if (isHidden || (name && isPrivateIdentifier(name)) || property.flags & SymbolFlags.Prototype) return []

    const isOptional = property.flags & SymbolFlags.Optional
    const key = `${this.writeKey(property, name)}${isOptional ? '?' : ''}`
    const type = isOptional ? this.typeIfPresent(property) : [this.checker.getTypeOfSymbol(property)]
    const methods = property.flags & SymbolFlags.Method ? type.flatMap((own) => own.getCallSignatures()) : []
    if (methods.length) return methods.map((signature) => `${key}${this.writeSignature(signature)}`)
    this.place.push(property.name)
    const text = type.map((own) => this.write(own)).join(' | ') || 'never'
    this.place.pop()
    return [`${this.isReadonly(property) ? 'readonly ' : ''}${key}: ${text}`]
  }

  /** The members of an optional property's type. `undefined` is among them only if the source says so. */
  private typeIfPresent(property: ts.Symbol): ts.Type[] {
    const { TypeFlags } = typescript()
    const membersOf = (type: ts.Type) => (type.isUnion() ? type.types : [type])
    const isUndefined = (type: ts.Type) => !!(type.flags & TypeFlags.Undefined)
    const { type: annotation, questionToken } = Object(property.declarations?.[0]) as Partial<ts.PropertySignature>
    const isImplied =
      annotation && questionToken && !membersOf(this.checker.getTypeFromTypeNode(annotation)).some(isUndefined)
    return membersOf(this.checker.getTypeOfSymbol(property)).filter((own) => !(isImplied && isUndefined(own)))
  }

  private isReadonly(property: ts.Symbol): boolean {
    const { getCombinedModifierFlags, ModifierFlags, SymbolFlags } = typescript()
    // The checker has no public way to tell this of a mapped or `as const` property. 8 is its `CheckFlags.Readonly`.
    const { checkFlags = 0 } = (property as { links?: { checkFlags?: number } }).links ?? {}
    const declared = property.valueDeclaration ? getCombinedModifierFlags(property.valueDeclaration) : 0
    const isGetter = (property.flags & SymbolFlags.Accessor) === SymbolFlags.GetAccessor
    return !!(
      checkFlags & 8 ||
      declared & ModifierFlags.Readonly ||
      isGetter ||
      property.flags & SymbolFlags.EnumMember
    )
  }

  private writeKey(property: ts.Symbol, name: ts.DeclarationName | undefined): string {
    const { isComputedPropertyName, isStringLiteralLike, TypeFlags } = typescript()
    // The key of a mapped property is not public either.
    const { nameType } = (property as { links?: { nameType?: ts.Type } }).links ?? {}
    const key =
      nameType ?? (name && isComputedPropertyName(name) ? this.checker.getTypeAtLocation(name.expression) : undefined)
    if (key && key.flags & TypeFlags.UniqueESSymbol) return `[${this.writeSymbol(key.symbol)}]`
    // `keyof` tells 200 from '200'.
    const isText = key ? key.isStringLiteral() : name && isStringLiteralLike(name)
    const isBare = /^[A-Za-z_$][\w$]*$/.test(property.name) || (!isText && /^(0|[1-9]\d{0,14})$/.test(property.name))
    return isBare && property.name !== 'new' ? property.name : JSON.stringify(property.name)
  }

  private writeSignature(signature: ts.Signature): string {
    if (this.methodDepth >= METHOD_DEPTH) return '(...args: any[]): any'
    this.methodDepth++
    const parameters = signature.getParameters().map((parameter, index) => {
      const declaration = parameter.valueDeclaration as ts.ParameterDeclaration | undefined
      const isOptional = declaration && this.checker.isOptionalParameter(declaration)
      const name = declaration?.dotDotDotToken ? '...rest' : `arg${index}${isOptional ? '?' : ''}`
      return `${name}: ${this.write(this.checker.getTypeOfSymbol(parameter))}`
    })
    const text = `(${parameters.join(', ')}): ${this.write(signature.getReturnType())}`
    this.methodDepth--
    return text
  }
}
