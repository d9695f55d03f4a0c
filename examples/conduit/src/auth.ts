import { randomBytes } from 'node:crypto'
import { defineGuard, type GuardInput } from '@routelock/server-adapter'
import { jwtVerify, SignJWT } from 'jose'
import { refusal } from './refusal.ts'
import type { Database } from './store/database.ts'
import { findUser, type User } from './store/users.ts'

/** What every handler gets. `viewer` is absent for an anonymous call. */
export interface Context {
  db: Database
  viewer: User | undefined
}

/** The key is kept with the data, so tokens outlive a restart just as accounts do. */
function keyOf(db: Database): Uint8Array {
  const read = () => db.all<{ value: Uint8Array }>("select value from settings where name = 'key'")[0]?.value
  if (!read()) db.all("insert or ignore into settings values ('key', :key)", { key: randomBytes(32) })
  return read() as Uint8Array
}

export const tokenFor = (db: Database, { id }: User): Promise<string> =>
  new SignJWT().setProtectedHeader({ alg: 'HS256' }).setSubject(`${id}`).setExpirationTime('30d').sign(keyOf(db))

export const identify = defineGuard(async ({ header, context: { db } }: GuardInput<{ db: Database }>) => {
  const token = /^Token (.+)$/i.exec(header('authorization') ?? '')?.[1]
  const verified = token
    ? await jwtVerify(token, keyOf(db), { algorithms: ['HS256'] }).catch(() => undefined)
    : undefined
  return { context: { viewer: verified && findUser(db, 'id', Number(verified.payload.sub)) } }
})

export const signedIn = defineGuard(({ context: { viewer } }: GuardInput<Context>) =>
  viewer ? { context: { user: viewer } } : refusal(401, 'sign in first'),
)
