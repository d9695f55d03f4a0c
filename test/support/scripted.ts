import wretch from 'wretch'
import { listen } from './servers.ts'

/** A server that gives the answers in turn and repeats the last. Each is `[status, body, headers]`, or a listener. */
export async function scripted(...answers) {
  const requests = []
  const url = await listen(async (request, response) => {
    const body = Buffer.concat(await request.toArray()).toString()
    const answer = answers[Math.min(requests.length, answers.length - 1)]
    requests.push({ method: request.method, url: request.url, headers: request.headers, body })
    if (typeof answer === 'function') return answer(request, response)
    response.writeHead(answer[0], answer[2] ?? { 'content-type': 'application/json' }).end(answer[1])
  })
  return { url, requests, http: wretch(url) }
}
