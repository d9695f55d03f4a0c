// What the output of `routelock compile` imports for a route that loads its original definition.
export { wireOf } from './caller/wire-of.ts'
