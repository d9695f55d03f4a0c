import './style.css'

if (import.meta.env.MODE === 'mock') {
  // Only the mocks need zod. It works without `eval`, but finds that out by trying, which a Content-Security-Policy
  // reports. So it is told before any schema is made.
  const { config } = await import('zod')
  config({ jitless: true })
  await (await import('./mocks.ts')).startMocks()
}
await import('./render.tsx')
