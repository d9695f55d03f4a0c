// What `routelock compile` asks of routes. It is not public API and may change in any release.
export { type PlannedRoute, plainMetaOf, planRoute } from './compile/plan-route.ts'
export { Planner } from './compile/planner.ts'
export { type Code, fieldsOf, literal, RUNTIME } from './compile/source.ts'
export { labelsOf, partsOf } from './zod/parts.ts'
