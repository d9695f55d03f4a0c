import { startTracker } from './server.ts'

const { PORT = 3000, DATABASE, WEBHOOK_URL, WEBHOOK_SECRET = '', WEBHOOK_VERSION } = process.env
const subscription = WEBHOOK_URL ? { url: WEBHOOK_URL, secret: WEBHOOK_SECRET, version: WEBHOOK_VERSION } : undefined
const { url, close } = await startTracker({ port: Number(PORT), database: DATABASE, subscription })
// Closing drains the service: requests under way are answered, and feeds are cut so that their clients resume.
process.once('SIGTERM', close)
console.log(`The tracker API is at ${url}, and its reference at ${url}/docs. Sign in as demo, with the password demo.`)
