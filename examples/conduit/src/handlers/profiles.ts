import { guarded, type Handler, type Handlers } from '@routelock/server-adapter'
import { type Context, signedIn } from '../auth.ts'
import { profiles as routes } from '../contracts/index.ts'
import { refusal } from '../refusal.ts'
import { findUser, profileOf, setFollowing } from '../store/users.ts'

const MISSING = refusal(404, 'profile not found')

const follow = (following: boolean): Handler<typeof routes.follow, Context> =>
  guarded(routes.follow, [signedIn], ({ params, context: { db, user } }) => {
    const other = findUser(db, 'username', params.username)
    if (!other) return MISSING
    setFollowing(db, user.id, other.id, following)
    return { status: 200, body: { profile: profileOf(db, other.id, user) } }
  })

export const profiles: Handlers<typeof routes, Context> = {
  get({ params, context: { db, viewer } }) {
    const user = findUser(db, 'username', params.username)
    return user ? { status: 200, body: { profile: profileOf(db, user.id, viewer) } } : MISSING
  },
  follow: follow(true),
  unfollow: follow(false),
}
