import type { RouteFailure } from '@routelock/client/compiled'
import { mutationOptions, queryKey } from '@routelock/client/query'
import { useMutation, useQueryClient } from '@tanstack/react-query'
import type { createIssue } from '@tracker/contracts'
import type { ComponentProps, ReactNode } from 'react'
import { api, explain } from './api.ts'

/** The contract's own checks and the server's 422 both name a field, so both land beside it. */
function problemsOf(error: RouteFailure<typeof createIssue> | null): Record<string, string> {
  if (error?.status === 'invalid-request')
    return Object.fromEntries(error.issues.map(({ path, message }) => [path[0] ?? 'form', message]))
  if (error?.status === 422) return Object.fromEntries(error.body.errors.map(({ field, message }) => [field, message]))
  return error ? { form: explain(error) } : {}
}

function Field({
  label,
  problem,
  ...input
}: ComponentProps<'input'> & { label: string; problem: string | undefined }): ReactNode {
  const id = `${input.name}-problem`
  return (
    <div>
      <label>
        {label} <input {...input} aria-invalid={!!problem} aria-describedby={id} />
      </label>
      <p id={id} className="problem" aria-live="polite">
        {problem}
      </p>
    </div>
  )
}

export function NewIssue(): ReactNode {
  const queryClient = useQueryClient()
  const { mutate, error, isPending } = useMutation({
    ...mutationOptions(api.createIssue),
    onSuccess: () => queryClient.invalidateQueries({ queryKey: queryKey(api.listIssues) }),
  })
  const problems = problemsOf(error)
  return (
    <form
      className="card new-issue"
      onSubmit={(event) => {
        event.preventDefault()
        const form = event.currentTarget
        const fields = new FormData(form)
        const due = fields.get('due') ? new Date(`${fields.get('due')}`) : null
        mutate({ body: { title: `${fields.get('title')}`, due } }, { onSuccess: () => form.reset() })
      }}
    >
      <Field label="Title" name="title" placeholder="What needs doing?" problem={problems.title ?? problems.form} />
      <Field label="Due" name="due" type="date" problem={problems.due} />
      <button type="submit" disabled={isPending}>
        Add issue
      </button>
    </form>
  )
}
