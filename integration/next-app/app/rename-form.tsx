'use client'
import { zodResolver } from '@hookform/resolvers/zod'
import type { ValidationIssue } from '@routelock/contracts'
import { useForm } from 'react-hook-form'
import { de } from 'zod/locales'
import { renameIssue } from '../routes'
import { rename } from './actions'

const { localeError } = de()
const inGerman = (issue: ValidationIssue) => `${localeError(issue as never)}`
const REASONS = { taken: 'Dieser Titel ist vergeben' }

export function RenameForm() {
  const { register, handleSubmit, setError, formState } = useForm({
    resolver: zodResolver(renameIssue.body, { error: localeError }),
  })
  const submit = handleSubmit(async ({ title }) => {
    const result = await rename(title)
    if (result.status === 422) setError(result.body.field, { message: REASONS[result.body.reason] })
    else if (result.status === 'invalid-request')
      for (const issue of result.issues) setError(issue.path.join('.') as 'title', { message: inGerman(issue) })
    else if (!result.ok) setError('root', { message: 'Das hat nicht geklappt' })
  })
  return (
    <form onSubmit={submit}>
      <input aria-label="Titel" {...register('title')} />
      <p role="status">{formState.errors.title?.message ?? formState.errors.root?.message}</p>
      {formState.isSubmitSuccessful && <p>Gespeichert</p>}
    </form>
  )
}
