import type { HandlersOf } from '../auth.ts'
import type { profiles as routes } from '../contracts/index.ts'
import { found } from '../refusal.ts'
import { findUser, profileOf, setFollowing } from '../store/users.ts'

const follow =
  (following: boolean): HandlersOf<typeof routes>['follow'] =>
  ({ params, context: { db, user } }) => {
    const { id } = found(findUser(db, 'username', params.username), 'profile')
    setFollowing(db, user.id, id, following)
    return { status: 200, body: { profile: profileOf(db, id, user) } }
  }

export const profiles: HandlersOf<typeof routes> = {
  get({ params, context: { db, user } }) {
    const { id } = found(findUser(db, 'username', params.username), 'profile')
    return { status: 200, body: { profile: profileOf(db, id, user) } }
  },
  follow: follow(true),
  unfollow: follow(false),
}
