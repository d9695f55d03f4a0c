// Which globals a browser has by itself, and what the contracts have added to them.

/** None of these gives a promise, except through the members that `copy-code.ts` looks for. */
const STANDARD = new Set(
  `undefined NaN Infinity isNaN isFinite parseInt parseFloat encodeURI encodeURIComponent decodeURI decodeURIComponent escape
  unescape Object Array String Number Boolean BigInt Symbol Date RegExp Map Set WeakMap WeakSet Math JSON Reflect Intl Error
  TypeError RangeError SyntaxError ArrayBuffer DataView Int8Array Uint8Array Uint8ClampedArray Int16Array Uint16Array Int32Array
  Uint32Array Float32Array Float64Array BigInt64Array BigUint64Array URL URLSearchParams TextEncoder TextDecoder Blob File
  FormData Headers atob btoa structuredClone crypto console navigator performance`.split(/\s+/),
)

export const isStandardGlobal = (name: string): boolean => STANDARD.has(name)

/** This module is loaded before any contracts are. */
const NODES_OWN = new Set(Object.getOwnPropertyNames(globalThis))

const EXTENDED = ['Object', 'Array', 'String', 'Number', 'BigInt', 'Date', 'Map', 'Set', 'Math', 'JSON', 'Uint8Array']

export interface Polyfill {
  /** The keys that lead from `globalThis` to its holder. */
  holder: string[]
  name: string
  value: unknown
}

const dataOf = (holder: object, name: string) => Object.getOwnPropertyDescriptor(holder, name)?.value

function addedMethods(keys: string[]): Polyfill[] {
  const holder = keys.reduce((outer, key) => Object(outer)[key], globalThis as unknown)
  return Object.getOwnPropertyNames(holder ?? {}).flatMap((name) => {
    const value = dataOf(holder as object, name)
    return typeof value === 'function' && !`${value}`.includes('[native code]') ? { holder: keys, name, value } : []
  })
}

/** Gives a function that finds the polyfills which some code uses, from its text and the names that it takes from outside. */
export function polyfillFinder(): (text: string, freeNames: string[]) => Polyfill[] {
  const globals = Object.getOwnPropertyNames(globalThis)
    .filter((name) => !NODES_OWN.has(name))
    .map((name) => ({ holder: [], name, value: dataOf(globalThis, name) }))
  const methods = EXTENDED.flatMap((name) => [...addedMethods([name]), ...addedMethods([name, 'prototype'])])
  return (text, freeNames) => {
    const after = (start: RegExp) => Array.from(text.matchAll(start), ([, name]) => name)
    const names = [...freeNames, ...after(/\bglobalThis\)?(?:\??\.|\[["'])([\w$]+)/g)]
    const members = after(/\.([\w$]+)/g)
    return [
      ...globals.filter(({ name }) => names.includes(name)),
      ...methods.filter(({ name }) => members.includes(name)),
    ]
  }
}
