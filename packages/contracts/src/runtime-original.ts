// What the output of `routelock compile` imports for the routes that it writes down with their schemas.
export { wireOf } from './caller/wire-of.ts'
export { fromParts } from './zod/from-parts.ts'
