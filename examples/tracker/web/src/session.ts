import type { Received } from '@routelock/contracts'
import type { Tokens } from '@tracker/contracts'
import { useSyncExternalStore } from 'react'

export type Session = Received<typeof Tokens> | 'signed out' | 'expired'

const listeners = new Set<() => void>()
let current: Session = 'signed out'

export const getSession = (): Session => current

export function setSession(session: Session): void {
  current = session
  for (const listener of listeners) listener()
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener)
  return () => listeners.delete(listener)
}

export const useSession = (): Session => useSyncExternalStore(subscribe, getSession)
