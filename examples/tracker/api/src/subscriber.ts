import { sendWebhook } from '@routelock/client/webhooks'
import { type Issue, issueOpened } from '@tracker/contracts'
import wretch from 'wretch'

/** The operator sets it, so its URL may be a private one. */
export interface Subscription {
  url: string
  secret: string
  version?: string | undefined
}

/** Makes one attempt. A real app would put it in a queue, and try again under the same id. */
export async function announce({ url, secret, version }: Subscription, issue: Issue): Promise<void> {
  const body = { type: 'issue.opened', data: issue } as const
  await sendWebhook(wretch(url), issueOpened, body, { id: `opened_${issue.id}`, secret, version })
    .orThrow()
    .catch((failure: Error) => console.error(`Issue ${issue.id} was not announced. ${failure.message}`))
}
