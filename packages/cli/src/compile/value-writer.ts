// Writes a value as code that makes it again. A function is its text, with those members of outer variables that it reads.
import { types } from 'node:util'
import { isSchema, type Node } from '@routelock/contracts/internal'
import { fieldsOf, literal } from '@routelock/contracts/internal-compile'
import { closureOf, hiddenStateOf, proxyPartsOf } from '../load-contracts/closure.ts'
import { isNamespace, memberOf } from '../load-contracts/members.ts'
import { isStandardGlobal, polyfillFinder } from './globals.ts'
import { membersOf, nameOfPlace, type OutputModule } from './output-module.ts'
import type { Surroundings } from './packages.ts'
import { FILL, REVIVE, revivable } from './private-fields.ts'
import { keysBehind } from './proxies.ts'
import { type FunctionText, readFunction } from './read-function.ts'

/** How many characters of a function with no name are shown. */
const EXCERPT = 50

/** A browser may have no such variable. Then the function that uses the text fails, and not the whole module. */
const FROM_ENVIRONMENT = `function $fromEnvironment(name, read, pieces) {
  try {
    if (read() !== undefined) return pieces.join(read())
  } catch {}
  return new Proxy({}, { get() { throw new Error('This route needs ' + name) } })
}`

const isData = (value: object) =>
  !types.isProxy(value) &&
  !types.isModuleNamespaceObject(value) &&
  [null, Object.prototype, Array.prototype].includes(Object.getPrototypeOf(value)) &&
  Reflect.ownKeys(value).every((key) => typeof key === 'string' && !Object.getOwnPropertyDescriptor(value, key)?.get)

/** esbuild calls a class that refers to itself `_Name`. */
const nameOf = (fn: unknown) => `${memberOf(Object(fn), 'name').value ?? ''}`.replace(/^_/, '')

function excerptOf(expression: string): string {
  const line = expression.replace(/\s+/g, ' ')
  return `\`${line.length > EXCERPT ? `${line.slice(0, EXCERPT)}…` : line}\``
}

/** The arguments from which one of the platform's classes makes an equal object. */
function argumentsFor(value: object): unknown[] | undefined {
  if (value instanceof URL || value instanceof URLSearchParams) return [`${value}`]
  if (value instanceof TextEncoder || types.isWeakMap(value) || types.isWeakSet(value)) return []
  if (value instanceof TextDecoder) return [value.encoding, { fatal: value.fatal, ignoreBOM: value.ignoreBOM }]
  if (types.isTypedArray(value)) return [[...value]]
  const options = /^\[object Intl\./.test(Object.prototype.toString.call(value)) && Object(value).resolvedOptions?.()
  return options ? [options.locale, options] : undefined
}

/** An outer variable that a function reads. */
interface Variable {
  variable: string
  value: unknown
  write(): string
}

export interface Writing {
  out: OutputModule
  surroundings: Surroundings
  /** Whether an app runs the module. Otherwise it is only described, for which a function needs less. */
  isForApps: boolean
  writeSchema(node: Node): string
}

export class ValueWriter {
  private readonly names = new Map<unknown, string>()
  /** For each object that functions share, the keys that it has been given so far. */
  private readonly given = new Map<object, Set<PropertyKey>>()
  private readonly ownClasses = new Set<unknown>()
  private readonly instances = new Set<unknown>()
  /** The private fields of each class that has been written with a way to set them. */
  private readonly privateFields = new Map<unknown, string[]>()
  private readonly filled = new Set<unknown>()
  /** These are globals here, and not yet where the output runs. */
  private readonly polyfills = new Set<unknown>()
  private readonly polyfillsIn = polyfillFinder()
  private readonly open = new Set<unknown>()
  private readonly writing: Writing
  private readonly out: OutputModule

  constructor(writing: Writing) {
    this.writing = writing
    this.out = writing.out
  }

  /** A value that is part of a route, such as a default. */
  write(value: unknown): string {
    if (typeof value === 'string') return literal(value)
    if (typeof value !== 'object' || !value) return this.shared(value)
    if (types.isRegExp(value) || types.isDate(value)) return literal(value)
    if (!isData(value) || isSchema(value) || this.open.has(value)) return this.shared(value, true)
    this.open.add(value)
    try {
      if (Array.isArray(value)) return `[${Array.from(value, (item) => this.write(item))}]`
      return fieldsOf(Object.entries(value).map(([key, member]) => [key, this.write(member)]))
    } finally {
      this.open.delete(value)
    }
  }

  private refuse(what: string): never {
    return this.out.refuse(what, 'Make it inside the function that uses it, or import it from a package.')
  }

  /** A value that keeps its identity. Of an object literal, only what lies along `keys` is written. */
  private shared(value: unknown, isPartOfRoute = false, keys: string[] = []): string {
    if (typeof value === 'string') return this.writeText(value)
    if (Object(value) !== value && typeof value !== 'symbol') return literal(value)
    if (!types.isProxy(value) && typeof value === 'object' && isSchema(value))
      return this.writing.writeSchema(value as Node)
    const address = this.writing.surroundings.addressOf(value)
    // A bundler keeps the whole of a module whose namespace is passed around.
    const isSplit = this.writing.isForApps && types.isModuleNamespaceObject(value) && keys.length
    if (address && !isSplit && (address.specifier || !this.polyfills.has(value))) return this.out.refer(address)
    if (types.isProxy(value)) return this.writeProxy(value as object, keys)
    if (Array.isArray(value) || this.isLiteral(value)) return this.writeMembers(value as object, keys)
    if (!this.names.has(value)) {
      if (typeof value === 'function') this.declareFunction(value)
      else if (typeof value === 'symbol') this.declareSymbol(value)
      else this.declareInstance(value as object)
    }
    if (this.instances.has(value)) this.writeState(value as object, isPartOfRoute, keys)
    if (this.ownClasses.has(value)) this.out.noteClasses([nameOf(value)])
    return this.names.get(value) as string
  }

  private writeProxy(proxy: object, [key]: string[]): string {
    const [target, handler] = proxyPartsOf(proxy)
    if (!target || !handler) this.refuse('a revoked Proxy')
    const wanted = key !== undefined && this.isLiteral(target) ? keysBehind(target, handler, key) : undefined
    const name = wanted ? this.nameOfLiteral(target) : this.shared(target)
    for (const own of wanted ?? []) this.writeMember(target, own)
    return this.names.get(proxy) ?? this.declare(proxy, `new Proxy(${name}, ${this.shared(handler)})`)
  }

  /** What a function has from the environment may be a secret, so it is read from there again. */
  private writeText(text: string): string {
    const name = this.writing.surroundings.variableIn(text)
    if (!name) return literal(text)
    const variable = `process.env${membersOf([name])}`
    const pieces = text.split(process.env[name] as string).map((piece) => this.writeText(piece))
    if (!this.writing.isForApps) return text === process.env[name] ? variable : pieces.join(` + ${variable} + `)
    this.out.addOnce(FROM_ENVIRONMENT)
    this.out.variables.set(variable, this.out.variables.get(variable) ?? nameOfPlace(this.out.place))
    return `$fromEnvironment(${literal(variable)}, () => ${variable}, [${pieces}])`
  }

  private isLiteral(value: unknown): boolean {
    const prototype = isNamespace(value) && Object.getPrototypeOf(value)
    return (
      prototype === null || prototype === Object.prototype || (!!prototype && !Object.hasOwn(prototype, 'constructor'))
    )
  }

  private declare(value: unknown, expression: string): string {
    this.names.set(value, this.out.declare(expression))
    return this.names.get(value) as string
  }

  private declareSymbol(symbol: symbol): void {
    this.declare(symbol, `Symbol${Symbol.keyFor(symbol) === undefined ? '' : '.for'}(${literal(symbol.description)})`)
  }

  /** How many of the keys lead to a member that does without the rest of its object. */
  private depthOf(value: unknown, [key, ...rest]: string[]): number {
    if (key !== undefined && types.isProxy(value)) return 1
    if (key === undefined || !isNamespace(value)) return 0
    if (!Object.hasOwn(value, key)) return key in value ? 0 : 1
    const { value: member, isGetter } = memberOf(value, key)
    const text = typeof member === 'function' ? readFunction(member) : undefined
    if (text?.usesThis && !types.isModuleNamespaceObject(value)) return 0
    return isGetter ? 1 : 1 + this.depthOf(member, rest)
  }

  private nameOfLiteral(object: object): string {
    return this.names.get(object) ?? this.declare(object, Array.isArray(object) ? '[]' : '{}')
  }

  private writeMembers(object: object, keys: string[]): string {
    const name = this.nameOfLiteral(object)
    const [key, ...rest] = keys
    const all = () => Reflect.ownKeys(object).filter((own) => Object.prototype.propertyIsEnumerable.call(object, own))
    for (const own of key === undefined ? all() : [key]) this.writeMember(object, own, rest)
    return name
  }

  private writeMember(object: object, key: string | symbol, keys: string[] = []): void {
    const given = this.given.get(object) ?? new Set()
    const use = keys.length ? JSON.stringify([key, keys]) : key
    if (given.has(use) || !Object.hasOwn(object, key)) return
    this.given.set(object, given.add(use))
    const write = () => {
      const { value, isGetter } = memberOf(object, key)
      const [name, member] = [this.names.get(object), this.shared(value, false, keys)]
      const fields = isGetter ? `get: ${member}` : `value: ${member}, writable: true`
      this.out.add(
        isGetter || key === '__proto__' || !(Array.isArray(object) || this.isLiteral(object))
          ? `Object.defineProperty(${name}, ${this.shared(key)}, { ${fields}, enumerable: true, configurable: true })`
          : `${name}[${this.shared(key)}] = ${member}`,
      )
    }
    // A class may read a constant while it is being defined.
    const { value } = memberOf(object, key)
    if (Object(value) === value) this.out.later(write)
    else write()
  }

  private declareInstance(value: object): void {
    if (types.isRegExp(value) || types.isDate(value)) return void this.declare(value, literal(value))
    const Class = Object.getPrototypeOf(value)?.constructor
    const given = argumentsFor(value)
    if (given) return void this.declare(value, `new (${this.shared(Class)})(...${this.write(given)})`)
    if (types.isMap(value) || types.isSet(value)) {
      const name = this.declare(value, `new (${this.shared(Class)})()`)
      const entries = types.isMap(value) ? [...value] : [...value].map((item) => [item])
      const adding = (entry: unknown[]) =>
        `${name}.${entry.length > 1 ? 'set' : 'add'}(${entry.map((own) => this.shared(own))})`
      this.out.later(() => entries.map(adding).forEach((statement) => void this.out.add(statement)))
      return
    }
    const name = this.shared(Class)
    const hiding = this.classesWithPrivates(value).map((own) => this.names.get(own))
    this.declare(value, hiding.length ? `$revive(${name}, [${hiding}])` : `Object.create(${name}.prototype)`)
    this.instances.add(value)
  }

  private classesWithPrivates(instance: object): unknown[] {
    const prototype = Object.getPrototypeOf(instance)
    const own = prototype && memberOf(prototype, 'constructor').value
    return prototype ? [...this.classesWithPrivates(prototype), ...(this.privateFields.has(own) ? [own] : [])] : []
  }

  /** Only a class that is copied can be given a way to set them. */
  private writePrivateFields(instance: object): void {
    if (this.filled.has(instance)) return
    this.filled.add(instance)
    const { fields, hasMethods, hasSlots } = hiddenStateOf(instance)
    const classes = this.classesWithPrivates(instance)
    const settable = new Set(classes.flatMap((own) => this.privateFields.get(own) ?? []))
    if (hasSlots || settable.size !== fields.length || (hasMethods && !classes.length))
      this.refuse(`an instance of ${nameOf(Object.getPrototypeOf(instance).constructor)} with private state`)
    this.out.later(() => {
      const values = fieldsOf(fields.map(([key, value]) => [key, this.shared(value)]))
      for (const own of classes) this.out.add(`${this.names.get(own)}.${FILL}(${this.names.get(instance)}, ${values})`)
    })
  }

  /** A description needs only the state that a fingerprint covers. */
  private writeState(instance: object, isPartOfRoute: boolean, keys: string[]): void {
    const { isForApps } = this.writing
    if (isForApps && !keys.length) this.writePrivateFields(instance)
    if (isForApps || isPartOfRoute || isNamespace(instance)) this.writeMembers(instance, keys)
  }

  private declareFunction(fn: object): void {
    const { scopes, bound, script } = closureOf(fn)
    const isInScope = scopes.some((scope) => scope[`${memberOf(fn, 'name').value}`] === fn)
    const text = readFunction(fn, isInScope)
    if (!text) {
      const [target, receiver, given] = bound ?? this.refuse(`the built-in function ${nameOf(fn)}`)
      const parts = [receiver, ...(given as unknown[])].map((own) => this.shared(own))
      return void this.declare(fn, `${this.shared(target)}.bind(${parts})`)
    }
    if (
      text.usesThis &&
      !text.isClass &&
      this.writing.isForApps &&
      /^(async\s*)?(\(|[\w$]+\s*=>)/.test(text.expression)
    )
      this.refuse(`the \`this\` of the arrow function ${excerptOf(text.expression)}`)
    const isOwn = script === this.writing.surroundings.ownScript
    if (isOwn && text.isClass) this.ownClasses.add(fn)
    if (isOwn) this.out.note('source', text.isClass ? `class ${nameOf(fn)}` : excerptOf(text.expression))

    const variables = [...text.reads].flatMap(([variable, uses]) => {
      const scope = scopes.find((own) => Object.hasOwn(own, variable))
      const write = () => uses.map((keys) => this.writeUse(variable, scope?.[variable], keys, isOwn))[0] as string
      return scope ? { variable, value: scope[variable], write } : []
    })
    const { isForApps, surroundings } = this.writing
    const changing = isOwn && variables.find(({ variable }) => surroundings.isLive?.(variable, this.out.place.route))
    if (changing) this.refuse(`the variable ${changing.variable}`)
    if (isForApps) this.writePolyfills(text, variables)
    const own = isForApps && text.isClass ? revivable(text.expression) : undefined
    if (own) this.out.addOnce(REVIVE)
    if (own) this.privateFields.set(fn, own.fields)
    this.declareClosure(fn, { ...text, ...own }, variables, this.standInsFor(fn, text, variables))
    for (const key of Object.keys(fn).filter((own) => !text.statics.includes(own))) {
      if (isOwn) this.out.note('value', `${nameOf(fn)}.${key}`)
      this.writeMember(fn, key)
    }
  }

  /** What a package has set up comes with its import, and what the project has is written like any value. */
  private writePolyfills({ expression, reads }: FunctionText, variables: Variable[]): void {
    const { bareImports, source } = this.writing.surroundings
    const free = [...reads.keys()].filter((name) => !variables.some(({ variable }) => variable === name))
    const polyfills = this.polyfillsIn(expression, free)
    if (polyfills.length || !free.every(isStandardGlobal))
      for (const specifier of bareImports) this.out.addOnce(`import ${literal(specifier)}`)
    for (const { holder, name, value } of polyfills) {
      const isSetHere = source
        .split(name)
        .slice(1)
        .some((after) => /^["\]]*\s*((\?\?|\|\|)?=[^=]|[:,}])/.test(after))
      if (bareImports.length && !isSetHere) continue
      this.polyfills.add(value)
      this.out.note('value', ['globalThis', ...holder, name].join('.'))
      const [target, key] = [this.out.refer({ keys: holder }), literal(name)]
      const fields = () => `{ value: ${this.shared(value)}, writable: true, configurable: true }`
      this.out.later(() =>
        this.out.addOnce(`if (!(${key} in ${target})) Object.defineProperty(${target}, ${key}, ${fields()})`),
      )
    }
  }

  private writeUse(variable: string, value: unknown, keys: string[], isOwn: boolean): string {
    // A fingerprint covers the whole of an object that lacks the member, such as the options of a `z.stringbool`.
    const isWhole = !isOwn && !this.writing.isForApps && isNamespace(value) && !Object.hasOwn(value, `${keys[0]}`)
    const path = isWhole ? [] : keys.slice(0, this.depthOf(value, keys))
    const reached = path.reduce(
      (own, key) => (types.isProxy(own) ? undefined : memberOf(Object(own), key).value),
      value,
    )
    const isImported = [value, reached].some((own) => this.writing.surroundings.addressOf(own))
    if (isOwn && typeof reached !== 'function' && !isImported) this.out.note('value', [variable, ...path].join('.'))
    if (typeof reached === 'string' && this.writing.surroundings.variableIn(reached))
      this.out.noteReread([variable, ...path].join('.'))
    const name = this.shared(value, false, path)
    if (typeof value === 'function' && keys[0] === 'name' && !isImported)
      this.out.addOnce(`Object.defineProperty(${name}, 'name', { value: ${literal(nameOf(value))} })`)
    return name
  }

  /** The engine forgets a variable that only an `extends` has read, so something that gives the same class stands in. */
  private standInsFor(fn: object, { heritage, reads }: FunctionText, variables: Variable[]): Map<string, string> {
    const isLost = (name: string) => !(name in globalThis) && !variables.some(({ variable }) => variable === name)
    if (!heritage || !isLost(heritage.variable)) return new Map()
    const standIns = new Map([...reads.keys()].filter(isLost).map((name) => [name, 'Object']))
    return standIns.set(heritage.variable, heritage.standIn(this.shared(Object.getPrototypeOf(fn))))
  }

  /** A function gets its variables after it is declared, since they may lead back to it. A class may need them at once. */
  private declareClosure(fn: object, text: FunctionText, variables: Variable[], standIns: Map<string, string>): void {
    const name = this.out.newName()
    this.names.set(fn, name)
    this.open.add(fn)
    const early = variables.filter(({ value }) => text.isClass && !this.open.has(value) && !isSchema(value))
    const given = new Map([...standIns, ...early.map(({ variable, write }) => [variable, write()] as const)])
    this.open.delete(fn)
    const targets = variables.map(({ variable }) => variable)
    const parameters = [...new Set([...given.keys(), ...targets])]
    const named = text.isClass
      ? `Object.defineProperty(${text.expression}, 'name', { value: ${literal(nameOf(fn))} })`
      : `(${text.expression})`
    const scoped = (body: string) => (parameters.length ? `((${parameters}) => ${body})(${[...given.values()]})` : body)
    if (!variables.length) return void this.out.declare(scoped(named), name)
    this.out.declare(
      scoped(`[${named}, (${name}values) => { [${targets}] = ${name}values }]`),
      `[${name}, ${name}uses]`,
    )
    this.out.later(() => this.out.add(`${name}uses([${variables.map(({ write }) => write())}])`))
  }
}
