import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { defineConfig, type Plugin } from 'vite'

const WORKER = 'mockServiceWorker.js'

/** Serves msw's worker from the installed package, so that no copy of it goes stale here. */
function mockWorker(): Plugin {
  const source = readFileSync(fileURLToPath(import.meta.resolve(`msw/${WORKER}`)))
  return {
    name: 'mock-worker',
    configureServer({ middlewares }) {
      middlewares.use(`/${WORKER}`, (_, response) => response.setHeader('content-type', 'text/javascript').end(source))
    },
    generateBundle() {
      this.emitFile({ type: 'asset', fileName: WORKER, source })
    },
  }
}

export default defineConfig(({ mode }) => ({ plugins: mode === 'mock' ? [mockWorker()] : [] }))
