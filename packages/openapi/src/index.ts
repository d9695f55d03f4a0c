export { type OpenApiDocument, type OpenApiOperation, type OpenApiOptions, toOpenApi } from './to-openapi.ts'
