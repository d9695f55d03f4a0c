/** Next.js throws from `fetch` to leave a prerender, and React to postpone one. Neither is a failure of the network. */
export function isFrameworkSignal(thrown: unknown): boolean {
  const { digest, $$typeof } = Object(thrown)
  return /^[A-Z]+_[A-Z]/.test(digest) || !!$$typeof
}
