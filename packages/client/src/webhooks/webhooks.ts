export { type ReadWebhookOptions, readWebhook, type WebhookEvent, type WebhookFailure } from './read-webhook.ts'
export { type SendWebhookOptions, type SendWebhookResult, sendWebhook } from './send-webhook.ts'
