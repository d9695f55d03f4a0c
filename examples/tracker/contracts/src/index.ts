export * from './attachments.ts'
export * from './issues.ts'
export { Attachment, FieldErrors, Issue, IssueState, Problem, Tokens } from './schemas.ts'
export * from './sessions.ts'
