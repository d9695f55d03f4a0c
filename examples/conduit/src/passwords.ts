import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto'

const COST = { N: 2 ** 15, r: 8, p: 3, maxmem: 64 * 1024 * 1024 }

const derive = (password: string, salt: string) =>
  new Promise<Buffer>((resolve, reject) =>
    scrypt(password.normalize(), salt, 32, COST, (error, key) => (error ? reject(error) : resolve(key))),
  )

export async function hashPassword(password: string): Promise<string> {
  const salt = randomBytes(16).toString('hex')
  return `${salt}:${(await derive(password, salt)).toString('hex')}`
}

/** With no hash it still does the work, so the time taken does not reveal which accounts exist. */
export async function checkPassword(password: string, hash: string | undefined): Promise<boolean> {
  const [salt = '', expected] = hash?.split(':') ?? []
  const actual = await derive(password, salt)
  return !!expected && timingSafeEqual(actual, Buffer.from(expected, 'hex'))
}
