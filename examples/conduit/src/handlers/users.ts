import { guarded, type Handlers } from '@routelock/server-adapter'
import { type Context, signedIn, tokenFor } from '../auth.ts'
import { users as routes } from '../contracts/index.ts'
import { checkPassword, hashPassword } from '../passwords.ts'
import { blanksIn, refusal } from '../refusal.ts'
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

export const users: Handlers<typeof routes, Context> = {
  async register({ body: { user }, context: { db } }) {
    // Hashing comes first, so that nothing can take the name between the check and the insert.
    const password = await hashPassword(user.password)
    const problems = [...problemsWith(db, user), ...blanksIn({ password: user.password })]
    if (problems.length) return refusal(422, ...problems)
    return { status: 201, body: await withToken(db, saveUser(db, { ...user, password, bio: '', image: '' })) }
  },
  async logIn({ body: { user: given }, context: { db } }) {
    const blanks = blanksIn(given)
    if (blanks.length) return refusal(422, ...blanks)
    const user = findUser(db, 'email', given.email)
    const isRight = await checkPassword(given.password, user?.password)
    return user && isRight
      ? { status: 200, body: await withToken(db, user) }
      : refusal(401, 'email or password is invalid')
  },
  getCurrent: guarded(routes.getCurrent, [signedIn], async ({ context: { db, user } }) => ({
    status: 200,
    body: await withToken(db, user),
  })),
  updateCurrent: guarded(routes.updateCurrent, [signedIn], async ({ body, context: { db, user } }) => {
    const password = body.user.password ? await hashPassword(body.user.password) : undefined
    const current = findUser(db, 'id', user.id) ?? user
    const { bio, image, ...names } = { ...current, ...body.user }
    const changed = { ...names, password: password ?? current.password, bio: bio ?? '', image: image ?? '' }
    const problems = problemsWith(db, changed)
    return problems.length
      ? refusal(422, ...problems)
      : { status: 200, body: await withToken(db, saveUser(db, changed)) }
  }),
}
