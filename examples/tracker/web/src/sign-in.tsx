import { createClient } from '@routelock/client/compiled'
import { mutationOptions } from '@routelock/client/query'
import { useMutation } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { anonymous, explain } from './api.ts'
import { signIn } from './routes.ts'
import { setSession } from './session.ts'

const options = mutationOptions(createClient(anonymous, { signIn }).signIn)

export function SignIn({ expired }: { expired: boolean }): ReactNode {
  const { mutate, error, isPending } = useMutation({ ...options, onSuccess: setSession })
  const problem = error
    ? error.status === 401
      ? error.body.message
      : explain(error)
    : expired && 'Your session has ended. Sign in again.'
  return (
    <form
      className="card sign-in"
      onSubmit={(event) => {
        event.preventDefault()
        const fields = new FormData(event.currentTarget)
        mutate({ body: { username: `${fields.get('username')}`, password: `${fields.get('password')}` } })
      }}
    >
      <h2>Sign in</h2>
      {problem && (
        <p role="alert" className="notice">
          {problem}
        </p>
      )}
      <label>
        Username <input name="username" defaultValue="demo" autoComplete="username" />
      </label>
      <label>
        Password <input name="password" type="password" defaultValue="demo" autoComplete="current-password" />
      </label>
      <button type="submit" disabled={isPending}>
        Sign in
      </button>
    </form>
  )
}
