// What `routelock compile` asks of routes. It is not public API and may change in any release.
export { GIVES_MESSAGE } from './compile/plan.ts'
export { planMessages } from './compile/plan-messages.ts'
export { type PlannedRoute, plainMetaOf, planRoute } from './compile/plan-route.ts'
export { Planner } from './compile/planner.ts'
export { type Code, fieldsOf, literal, RUNTIME } from './compile/source.ts'
export { childrenOf, contains } from './zod/children.ts'
export { absenceOf } from './zod/node.ts'
export { labelsOf, partsOf } from './zod/parts.ts'
