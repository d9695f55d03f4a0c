import { randomBytes } from 'node:crypto'
import { defineGuard, enforceSecurity, type GuardInput, type Handlers } from '@routelock/server-adapter'
import { jwtVerify, SignJWT } from 'jose'
import { refusal } from './refusal.ts'
import type { Database } from './store/database.ts'
import { findUser, type User } from './store/users.ts'

/** The key is kept with the data, so tokens outlive a restart just as accounts do. */
function keyOf(db: Database): Uint8Array {
  const read = () => db.all<{ value: Uint8Array }>("select value from settings where name = 'key'")[0]?.value
  if (!read()) db.all("insert or ignore into settings values ('key', :key)", { key: randomBytes(32) })
  return read() as Uint8Array
}

export const tokenFor = (db: Database, { id }: User): Promise<string> =>
  new SignJWT().setProtectedHeader({ alg: 'HS256' }).setSubject(`${id}`).setExpirationTime('30d').sign(keyOf(db))

export const security = enforceSecurity({
  Token: defineGuard(async ({ header, context: { db } }: GuardInput<{ db: Database }>) => {
    const token = /^Token (.+)$/i.exec(header('authorization') ?? '')?.[1] ?? ''
    const verified = await jwtVerify(token, keyOf(db), { algorithms: ['HS256'] }).catch(() => undefined)
    const user = verified && findUser(db, 'id', Number(verified.payload.sub))
    return user ? { context: { user } } : refusal(401, 'sign in first')
  }),
})

/** Each gets the database, and the `user` as far as its route's security promises one. */
export type HandlersOf<Routes> = Handlers<Routes, { db: Database }, typeof security>
