import { type HandlersOf, tokenFor } from '../auth.ts'
import type { users as routes } from '../contracts/index.ts'
import { checkPassword, hashPassword } from '../passwords.ts'
import { blanksIn, refusal, refuseAny } from '../refusal.ts'
import type { Database } from '../store/database.ts'
import { findUser, saveUser, type User } from '../store/users.ts'

/** The contract strips the id and the password's hash. */
const withToken = async (db: Database, user: User) => ({ user: { ...user, token: await tokenFor(db, user) } })

function problemsWith(
  db: Database,
  { id, email, username }: Partial<User> & Pick<User, 'email' | 'username'>,
): string[] {
  const blanks = blanksIn({ email, username })
  if (blanks.length) return blanks
  const isTaken = (key: 'email' | 'username', value: string) => (findUser(db, key, value)?.id ?? id) !== id
  return [
    !/^[^@\s]+@[^@\s]+$/.test(email) && 'email is invalid',
    /^\.\.?$/.test(username) && 'username is invalid',
    isTaken('email', email) && 'email has already been taken',
    isTaken('username', username) && 'username has already been taken',
  ].filter((problem) => problem !== false)
}

export const users: HandlersOf<typeof routes> = {
  async register({ body: { user }, context: { db } }) {
    // Hashing comes first, so that nothing can take the name between the check and the insert.
    const password = await hashPassword(user.password)
    refuseAny([...problemsWith(db, user), ...blanksIn({ password: user.password })])
    return { status: 201, body: await withToken(db, saveUser(db, { ...user, password, bio: '', image: '' })) }
  },
  async logIn({ body: { user: given }, context: { db } }) {
    refuseAny(blanksIn(given))
    const user = findUser(db, 'email', given.email)
    const isRight = await checkPassword(given.password, user?.password)
    return user && isRight
      ? { status: 200, body: await withToken(db, user) }
      : refusal(401, 'email or password is invalid')
  },
  getCurrent: async ({ context: { db, user } }) => ({ status: 200, body: await withToken(db, user) }),
  async updateCurrent({ body, context: { db, user } }) {
    const password = body.user.password ? await hashPassword(body.user.password) : undefined
    const current = findUser(db, 'id', user.id) ?? user
    const { bio, image, ...names } = { ...current, ...body.user }
    const changed = { ...names, password: password ?? current.password, bio: bio ?? '', image: image ?? '' }
    refuseAny(problemsWith(db, changed))
    return { status: 200, body: await withToken(db, saveUser(db, changed)) }
  },
}
