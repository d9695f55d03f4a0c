import { startTracker } from './server.ts'

const { url, close } = await startTracker({ port: Number(process.env.PORT ?? 3000), database: process.env.DATABASE })
// Closing drains the service: requests under way are answered, and feeds are cut so that their clients resume.
process.once('SIGTERM', close)
console.log(`The tracker API is at ${url}, and its reference at ${url}/docs. Sign in as demo, with the password demo.`)
