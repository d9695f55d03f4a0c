import * as z from 'zod'
import { january } from './versions.ts'

export const Problem = z.object({ message: z.string() })

/** A rule that only the server can check, reported for the field that breaks it. */
export const FieldErrors = z.object({ errors: z.array(z.object({ field: z.enum(['title']), message: z.string() })) })

export const Tokens = z.object({ accessToken: z.string(), refreshToken: z.string() })

export const IssueState = z.enum(['open', 'closed'])

export const Attachment = z.object({ id: z.int().positive(), name: z.string(), size: z.int().nonnegative() })

export const Issue = z.object({
  id: z.int().positive(),
  title: z.string(),
  state: IssueState,
  reporter: january.renamed('author', z.string()),
  due: z.date().nullable(),
  createdAt: z.date(),
  attachments: z.array(Attachment),
})
export type Issue = z.infer<typeof Issue>

export const Title = z.string().min(3, 'Use at least 3 characters').max(120, 'Use at most 120 characters')
