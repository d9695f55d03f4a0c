// Copies a function into the compiled module, with the constants and the other functions that it uses.
import { types } from 'node:util'
import { type Code, fieldsOf, literal } from '@routelock/contracts/internal-compile'
import { NEVER } from 'zod/v4/core'
import { asCopy } from '../load-contracts/canonical-code.ts'
import { closureOf, defaultOf } from '../load-contracts/closure.ts'
import { memberOf } from '../load-contracts/members.ts'
import { isStandardGlobal, polyfillFinder } from './globals.ts'
import type { Surroundings } from './packages.ts'
import { readFunction } from './read-function.ts'

const MAY_WAIT = /\b(async|await|Promise|fetch|subtle|fromAsync)\b|\.(then|text|json|bytes|blob|arrayBuffer|formData)\(/

class Obstacle extends Error {}

const outside = (name: string) => new Obstacle(`uses something from outside itself (${name})`)

const isPrimitive = (value: unknown) => Object(value) !== value && typeof value !== 'symbol'

/** An object whose members stay what they are. */
const isFixed = (value: unknown): value is object =>
  typeof value === 'object' &&
  !!value &&
  !types.isProxy(value) &&
  (types.isModuleNamespaceObject(value) ||
    (Object.isFrozen(value) && [Object.prototype, Array.prototype].includes(Object.getPrototypeOf(value))))

type Known = Partial<Pick<Surroundings, 'isAssigned' | 'variableIn' | 'ownScript'>>

class Copier {
  private readonly open = new Set<unknown>()
  private readonly minified = new Map<string, string | undefined>()
  private readonly polyfillsIn = polyfillFinder()
  private readonly known: Known

  constructor(known: Known) {
    this.known = known
  }

  /** `name` is the variable that holds it, if another function calls it. */
  copy(fn: unknown, name = 'a built-in function'): string {
    const own = memberOf(Object(fn), 'name').value as string
    if (isStandardGlobal(own) && Object(globalThis)[own] === fn) return own
    const text = types.isProxy(fn) ? undefined : readFunction(fn)
    if (text?.isClass) throw new Obstacle(`is or uses the class ${own.replace(/^_/, '')}`)
    if (!text || this.open.has(fn) || Object.keys(fn as object).length) throw outside(name)
    if (!this.minified.has(text.expression)) this.minified.set(text.expression, asCopy(text.expression))
    const source = this.minified.get(text.expression)
    // The minifier escapes `</script` already, and leaves control characters in a template as they are.
    if (!source || /\p{Cc}/u.test(source.replaceAll('\n', ''))) throw outside(text.usesThis ? 'this' : 'its module')
    if (MAY_WAIT.test(source)) throw new Obstacle('may be asynchronous')
    const [polyfill] = this.polyfillsIn(source, [])
    if (polyfill) throw new Obstacle(`uses the polyfill ${[...polyfill.holder, polyfill.name].join('.')}`)

    this.open.add(fn)
    try {
      const given = [...text.reads].flatMap(([variable, uses]) => this.capture(fn, variable, uses))
      return given.length ? `((${given.map(([key]) => key)}) => ${source})(${given.map(([, value]) => value)})` : source
    } finally {
      this.open.delete(fn)
    }
  }

  private capture(fn: unknown, variable: string, uses: string[][]): [name: string, source: string][] {
    const { scopes, script } = closureOf(fn)
    const scope = scopes.find((own) => Object.hasOwn(own, variable))
    if (!scope && (isStandardGlobal(variable) || variable === 'arguments')) return []
    if (!scope) throw new Obstacle(`uses the global ${variable}`)
    // A package's module may keep its settings in a variable.
    const mayChange =
      script === this.known.ownScript
        ? this.known.isAssigned?.(variable)
        : scope === scopes.at(-1) && isPrimitive(scope[variable])
    if (mayChange || readFunction(fn)?.assigns.has(variable)) throw outside(variable)
    return [[variable, this.write(scope[variable], uses, variable, fn)]]
  }

  /** Of an object, it writes the members that `uses` lead to. A package's function is not copied for the project's. */
  private write(value: unknown, uses: string[][], name: string, user: unknown): string {
    if (isPrimitive(value) && !(typeof value === 'string' && this.known.variableIn?.(value))) return literal(value)
    if (types.isRegExp(value)) return literal(value)
    if (typeof value === 'function' && uses.every(([key]) => key !== 'name')) {
      const [ours, theirs] = [closureOf(user).script, closureOf(value).script]
      if (ours !== this.known.ownScript || [ours, undefined].includes(theirs)) return this.copy(value, name)
    }
    // A copy of an object would not equal the one that an app imports.
    if (!isFixed(value) || (value !== NEVER && readFunction(user)?.passes.has(name))) throw outside(name)
    const member = (key: string, inner: string[][]) => {
      const { value: own, isGetter } = memberOf(value, key)
      if (isGetter) throw outside(`${name}.${key}`)
      return this.write(own, inner, `${name}.${key}`, user)
    }
    if (Array.isArray(value) && value.every(isPrimitive))
      return `[${value.map((_, index) => member(`${index}`, [[]]))}]`
    const isWhole = uses.some(([key]) => key === undefined || !Object.hasOwn(value, key))
    if (isWhole && (types.isModuleNamespaceObject(value) || !Object.values(value).every(isPrimitive)))
      throw outside(name)
    const keys = isWhole ? Object.keys(value) : [...new Set(uses.map(([key]) => key as string))]
    return fieldsOf(
      keys.map((key) => [
        key,
        member(
          key,
          uses.filter(([first]) => first === key).map((use) => use.slice(1)),
        ),
      ]),
    )
  }
}

/** zod's wrapper sets `addIssue`, and calls the function that it has as `fn`. */
const superRefinementIn = (check: unknown): unknown =>
  /\.addIssue\s*=[^=]/.test(`${check}`)
    ? closureOf(check).scopes.find((scope) => Object.hasOwn(scope, 'fn'))?.fn
    : undefined

export function copyingCode(known: Known = {}): Code {
  const copier = new Copier(known)
  function sourceOf(fn: unknown): ReturnType<Code['sourceOf']> {
    try {
      return copier.copy(fn)
    } catch (error) {
      if (error instanceof Obstacle) return { obstacle: error.message }
      throw error
    }
  }
  return { sourceOf, superRefinementIn, defaultOf }
}
