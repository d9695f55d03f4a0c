// `internal-http` for the compiled client. It is built together with `runtime`, and apart from all that has schemas.
export * from './internal-http.ts'
export { placesOf } from './route/failure-places.ts'
