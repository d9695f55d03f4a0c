import type { RouteInfo } from '../route/route.ts'

/** A route whose calls say the date of its contract, as part of their fixed query. */
/* @__NO_SIDE_EFFECTS__ */
export function dated<Info extends RouteInfo>(route: Info, date: string): Info {
  const fixed = route.pathSuffix?.replace(/#.*/s, '')
  return { ...route, '~version': date, pathSuffix: `${fixed ? `${fixed}&` : '?'}api-version=${date}` }
}
