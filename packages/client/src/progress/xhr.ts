/** Does what `fetch` would, as far as XMLHttpRequest can, and reports the upload. */
export function sendWithXhr(
  url: string,
  { method = 'POST', headers, credentials, signal }: RequestInit,
  body: Blob,
  report: (progress: { loaded: number; total: number }) => void,
): Promise<Response> {
  return new Promise((resolve, reject) => {
    if (signal?.aborted) return reject(signal.reason)
    const xhr = new XMLHttpRequest()
    const abort = () => xhr.abort()
    xhr.open(method, url)
    xhr.responseType = 'blob'
    xhr.withCredentials = credentials === 'include'
    for (const [name, value] of new Headers(headers)) xhr.setRequestHeader(name, value)
    xhr.upload.onprogress = ({ loaded }) => report({ loaded, total: body.size })
    xhr.onloadend = () => {
      signal?.removeEventListener('abort', abort)
      if (xhr.status < 200 || xhr.status > 599)
        return reject(signal?.aborted ? signal.reason : new TypeError('The upload failed'))
      const lines = xhr.getAllResponseHeaders().matchAll(/^([^:\r\n]+): ?(.*)$/gm)
      const response = new Response([204, 205, 304].includes(xhr.status) ? null : xhr.response, {
        status: xhr.status,
        statusText: xhr.statusText,
        headers: Array.from(lines, ([, name = '', value = '']): [string, string] => [name, value]),
      })
      resolve(Object.defineProperty(response, 'url', { value: xhr.responseURL }))
    }
    signal?.addEventListener('abort', abort)
    xhr.send(body)
  })
}
