/**
 * The keys of its target that a `Proxy` asks for when one member is read, so that the output need hold no others. It gives
 * nothing if that cannot be told, as for a method.
 */
export function keysBehind(target: object, handler: object, key: string): string[] | undefined {
  const asked = new Set<string | symbol | undefined>()
  const noting =
    (trap: 'get' | 'has' | 'getOwnPropertyDescriptor' | 'ownKeys') => (own: object, wanted?: string | symbol) => {
      asked.add(wanted)
      return Reflect[trap](own, wanted as string) as never
    }
  const traps = (['get', 'has', 'getOwnPropertyDescriptor', 'ownKeys'] as const).map((trap) => [trap, noting(trap)])
  try {
    const member = Reflect.get(new Proxy(new Proxy(target, Object.fromEntries(traps)), handler), key)
    const keys = [...asked]
    return typeof member !== 'function' && keys.every((own) => typeof own === 'string') ? keys : undefined
  } catch {
    return
  }
}
