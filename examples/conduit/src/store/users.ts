import type { Profile } from '../contracts/index.ts'
import type { Database } from './database.ts'

export type User = { id: number; email: string; username: string; password: string; bio: string; image: string }

export const findUser = (db: Database, key: 'id' | 'email' | 'username', value: string | number): User | undefined =>
  db.all<User>(`select * from users where ${key} = :value`, { value })[0]

/** Inserts a user who has no id yet, and updates one who has. */
export const saveUser = (db: Database, user: Omit<User, 'id'> & { id?: number }): User =>
  db.all<User>(
    `insert into users values (:id, :email, :username, :password, :bio, :image) on conflict (id) do update
     set email = :email, username = :username, password = :password, bio = :bio, image = :image returning *`,
    user,
  )[0] as User

export function profileOf(db: Database, id: number, viewer: User | undefined): Profile {
  const { username, bio, image } = findUser(db, 'id', id) as User
  const following =
    db.all('select 1 from follows where follower = :viewer and followed = :id', { id, viewer: viewer?.id }).length > 0
  return { username, bio, image, following }
}

export function setFollowing(db: Database, follower: number, followed: number, following: boolean): void {
  const sql = following
    ? 'insert or ignore into follows values (:follower, :followed)'
    : 'delete from follows where follower = :follower and followed = :followed'
  db.all(sql, { follower, followed })
}
