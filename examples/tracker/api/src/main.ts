import { startTracker } from './server.ts'

const { url } = await startTracker({ port: Number(process.env.PORT ?? 3000), database: process.env.DATABASE })
console.log(`The tracker API is at ${url}, and its reference at ${url}/docs. Sign in as demo, with the password demo.`)
