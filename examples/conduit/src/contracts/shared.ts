import { defineGroup } from '@routelock/contracts'
import * as z from 'zod'

export const Errors = z.object({ errors: z.object({ body: z.array(z.string()) }) })

export const Profile = z.object({ username: z.string(), bio: z.string(), image: z.string(), following: z.boolean() })
export type Profile = z.infer<typeof Profile>

const Token = { type: 'apiKey', in: 'header', name: 'Authorization', description: 'Token <jwt>' } as const

export const signedIn = [{ Token }] as const
export const anyone = [{ Token }, {}] as const

export const api = defineGroup({ responses: { 422: Errors } })
