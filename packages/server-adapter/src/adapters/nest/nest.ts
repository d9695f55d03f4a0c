export { Implement } from './implement-decorator.ts'
export { type NestOptions, RoutelockModule } from './module.ts'
