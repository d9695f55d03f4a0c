import { createHash, randomBytes, timingSafeEqual } from 'node:crypto'
import type { Sent } from '@routelock/contracts'
import type { Tokens } from '@tracker/contracts'

export const ACCESS_LIFETIME: number = 15 * 60_000

export interface Account {
  username: string
  password: string
}

const digest = (text: string) => createHash('sha256').update(text).digest()

/** Short-lived access tokens, and refresh tokens that work once. */
export class Sessions {
  readonly #access = new Map<string, number>()
  /** The access token that each refresh token replaces. */
  readonly #refresh = new Map<string, string>()
  #forTools = ''
  readonly #account: Account
  readonly #now: () => number

  constructor(account: Account, now: () => number) {
    this.#account = account
    this.#now = now
  }

  #open(): Sent<typeof Tokens> {
    const tokens = {
      accessToken: randomBytes(24).toString('base64url'),
      refreshToken: randomBytes(24).toString('base64url'),
    }
    this.#access.set(tokens.accessToken, this.#now() + ACCESS_LIFETIME)
    this.#refresh.set(tokens.refreshToken, tokens.accessToken)
    return tokens
  }

  signIn({ username, password }: Account): Sent<typeof Tokens> | undefined {
    const matches = timingSafeEqual(digest(password), digest(this.#account.password))
    return matches && username === this.#account.username ? this.#open() : undefined
  }

  refresh(refreshToken: string): Sent<typeof Tokens> | undefined {
    const replaced = this.#refresh.get(refreshToken)
    if (!replaced) return
    this.#refresh.delete(refreshToken)
    this.#access.delete(replaced)
    return this.#open()
  }

  /** The token with which tools call the API for the user. It never leaves this process. */
  tokenForTools(): string {
    if (!this.userOf(this.#forTools)) this.#forTools = this.#open().accessToken
    return this.#forTools
  }

  userOf(accessToken: string): string | undefined {
    return (this.#access.get(accessToken) ?? 0) > this.#now() ? this.#account.username : undefined
  }
}
