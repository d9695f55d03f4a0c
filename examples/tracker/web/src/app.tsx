import { useQueryClient } from '@tanstack/react-query'
import { type ReactNode, useEffect } from 'react'
import { Feed } from './feed.tsx'
import { IssueList } from './issue-list.tsx'
import { NewIssue } from './new-issue.tsx'
import { setSession, useSession } from './session.ts'
import { SignIn } from './sign-in.tsx'

export function App(): ReactNode {
  const session = useSession()
  const queryClient = useQueryClient()
  const isSignedIn = typeof session !== 'string'
  useEffect(() => {
    if (!isSignedIn) queryClient.removeQueries()
  }, [isSignedIn, queryClient])

  return (
    <>
      <header>
        <h1>Tracker</h1>
        {import.meta.env.MODE === 'mock' && <span className="badge">Mock data</span>}
        {isSignedIn && (
          <button type="button" className="quiet" onClick={() => setSession('signed out')}>
            Sign out
          </button>
        )}
      </header>
      {isSignedIn ? (
        <main>
          <div>
            <NewIssue />
            <IssueList />
          </div>
          <Feed />
        </main>
      ) : (
        <SignIn expired={session === 'expired'} />
      )}
    </>
  )
}
