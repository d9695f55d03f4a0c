import './style.css'
import { config } from 'zod'

// zod works without `eval`, but finds that out by trying, which a Content-Security-Policy reports.
// This has to run before any schema is made, so the rest is imported after it.
config({ jitless: true })

if (import.meta.env.MODE === 'mock') await (await import('./mocks.ts')).startMocks()
await import('./render.tsx')
