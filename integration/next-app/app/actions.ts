'use server'
import { toPlain } from '@routelock/client'
import { local } from '../server'

export async function rename(title: string) {
  return toPlain(await local.renameIssue({ body: { title: title.trim() } }))
}
