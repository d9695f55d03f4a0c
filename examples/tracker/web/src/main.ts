import './style.css'

if (import.meta.env.MODE === 'mock') await (await import('./mocks.ts')).startMocks()
await import('./render.tsx')
