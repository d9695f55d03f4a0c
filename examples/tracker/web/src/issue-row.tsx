import { progress } from '@routelock/client/progress'
import { mutationOptions, queryKey } from '@routelock/client/query'
import type { Opened } from '@routelock/contracts'
import { useMutation, useQueryClient } from '@tanstack/react-query'
import type { Issue } from '@tracker/contracts'
import { type ReactNode, useState } from 'react'
import { api, explain } from './api.ts'

const day = new Intl.DateTimeFormat('en', { dateStyle: 'medium', timeZone: 'UTC' })

async function download(id: number): Promise<void> {
  const file = await api.getAttachment({ params: { id } }).orThrow()
  const link = Object.assign(document.createElement('a'), {
    href: URL.createObjectURL(await file.blob()),
    download: file.name,
  })
  link.click()
  URL.revokeObjectURL(link.href)
}

export function IssueRow({ issue }: { issue: Opened<typeof Issue> }): ReactNode {
  const queryClient = useQueryClient()
  const [sent, setSent] = useState(0)
  const onSuccess = () => queryClient.invalidateQueries({ queryKey: queryKey(api.listIssues) })
  const update = useMutation({ ...mutationOptions(api.updateIssue), onSuccess })
  const reporting = progress({ upload: ({ loaded, total = loaded }) => setSent(loaded / total) })
  const upload = useMutation({
    ...mutationOptions(api.addAttachment, reporting),
    onMutate: () => setSent(0),
    onSuccess,
  })
  const saving = useMutation({ mutationFn: download })
  const params = { id: issue.id }
  const failure = upload.error ?? update.error

  return (
    <li className={issue.state === 'closed' ? 'issue closed' : 'issue'}>
      <input
        type="checkbox"
        aria-label={`Done: ${issue.title}`}
        checked={(update.isPending ? update.variables.body.state : issue.state) === 'closed'}
        onChange={({ target }) => update.mutate({ params, body: { state: target.checked ? 'closed' : 'open' } })}
      />
      <div>
        <strong>{issue.title}</strong>
        <p className="muted">
          #{issue.id} by {issue.reporter}, {day.format(issue.createdAt)}
          {typeof issue.state === 'object' && <span className="badge">{issue.state.unknown}</span>}
          {issue.due && <span className="badge">Due {day.format(issue.due)}</span>}
        </p>
        {issue.attachments.map(({ id, name, size }) => (
          <button key={id} type="button" className="file" onClick={() => saving.mutate(id)}>
            {name} <span className="muted">{Math.ceil(size / 1000)} kB</span>
          </button>
        ))}
        {upload.isPending && <progress aria-label="Upload" value={sent} />}
        {(failure || saving.error) && (
          <p role="alert" className="problem">
            {failure ? explain(failure) : 'The file could not be fetched.'}
          </p>
        )}
      </div>
      <label className="attach">
        Attach
        <input
          type="file"
          onChange={({ target }) => {
            const [file] = target.files ?? []
            if (file) upload.mutate({ params, body: { file } })
            target.value = ''
          }}
        />
      </label>
    </li>
  )
}
