import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { App } from './app.tsx'

// Requests are tried even when the browser believes that it is offline, so that a failure shows at once.
const defaults = { networkMode: 'always', retryDelay: 300, refetchOnReconnect: true } as const
const queryClient = new QueryClient({ defaultOptions: { queries: defaults, mutations: defaults } })

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <QueryClientProvider client={queryClient}>
      <App />
    </QueryClientProvider>
  </StrictMode>,
)
