// Runs the tracker's web app against its API, or with `--mock` against mocks alone.
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import { createServer } from 'vite'
import { startTracker } from '../examples/tracker/api/src/server.ts'

const { mock } = parseArgs({ options: { mock: { type: 'boolean' } } }).values
const tracker = mock ? undefined : await startTracker()
for (let count = 1; count <= 14; count++) tracker?.store.create(`Example issue ${count}`, null, 'demo')

const web = await createServer({
  root: fileURLToPath(new URL('../examples/tracker/web', import.meta.url)),
  mode: mock ? 'mock' : 'development',
  server: { host: '127.0.0.1', ...(tracker && { proxy: { '/api': new URL(tracker.url).origin } }) },
})
await web.listen()
web.printUrls()
if (tracker) console.log(`  ➜  API reference: ${tracker.url}/docs`)
