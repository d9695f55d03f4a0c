import type { SecurityScheme } from '@routelock/contracts'
import * as z from 'zod'

export const Errors = z.object({ errors: z.object({ body: z.array(z.string()) }) })

export const Profile = z.object({ username: z.string(), bio: z.string(), image: z.string(), following: z.boolean() })
export type Profile = z.infer<typeof Profile>

const Token: SecurityScheme = { type: 'apiKey', in: 'header', name: 'Authorization', description: 'Token <jwt>' }

export const signedIn: Record<string, SecurityScheme>[] = [{ Token }]
export const anyone: Record<string, SecurityScheme>[] = [{ Token }, {}]
