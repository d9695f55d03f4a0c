import type { BodyKind } from '@routelock/contracts'
import { forStatus } from '@routelock/contracts/internal-http'
import type { Answer, Media, Operation } from '../../read-openapi/api.ts'
import { deref, isAnything } from '../../read-openapi/linked.ts'
import type { Judgement } from '../changes/change-kind.ts'
import * as change from '../changes/parts.ts'
import { fieldNowOptional } from '../changes/values.ts'
import type { Finding } from '../finding.ts'
import { compareContent } from './compare-content.ts'
import { compareFlags } from './compare-flags.ts'
import { compareFields, compareParameters } from './compare-parameters.ts'
import { compareSecurity } from './compare-security.ts'
import { type Both, liveOf, RouteFindings, type Version } from './route-findings.ts'
import type { ValueFindings } from './value-findings.ts'

/** The key that declares a status. As in a contract, `default` stands for errors, unless it is all there is. */
function keyFor({ responses }: Operation, status: number): string | undefined {
  const keys = [`${status}`, `${Math.floor(status / 100)}xx`]
  if (status >= 400 || (status === 200 && Object.keys(responses).length === 1)) keys.push('default')
  return keys.find((key) => key in responses)
}

/** The statuses that either version lists, and one more from each range for all the others. */
function statusesOf(operations: Operation[]): number[] {
  const listed = new Set([
    200,
    ...operations.flatMap(({ responses }) => Object.keys(responses).map(Number).filter(Boolean)),
  ])
  const others = [100, 200, 300, 400, 500].map((first) => {
    let status = first
    while (listed.has(status)) status++
    return status
  })
  return [...listed, ...others].sort((a, b) => a - b)
}

/** In a Routelock document, a JSON body that takes anything takes none too. */
const takesNone = ({ values }: RouteFindings, { schema }: Media) =>
  values.exact && !!schema && isAnything(deref(schema))

function compareRequestBody(findings: RouteFindings): void {
  const part = 'request body'
  const [before, after] = findings.each(({ operation: { body, bodyRequired } }) => ({
    body,
    bodyRequired: bodyRequired && !body.some((media) => takesNone(findings, media)),
  }))
  const [sender, receiver] = findings.outgoing ? [after, before] : [before, after]
  if (receiver.bodyRequired && receiver.body.length && !(sender.bodyRequired && sender.body.length))
    findings.add(part, change.requestBodyMissing({ isWebhook: findings.outgoing }))
  else if (!before.body.length && after.body.length) findings.add(part, change.bodyAdded())
  else if (before.body.length && !after.body.length) findings.add(part, change.requestBodyRemoved())
  else if (before.bodyRequired !== after.bodyRequired && after.body.length)
    findings.add(part, change.requestBodyRelaxed({ isRequired: after.bodyRequired }))
  if (!before.body.length || !after.body.length) return
  const kinds = findings.each(({ code }) => code?.body)
  compareContent(findings, { part, direction: 'request', kinds, mayBeAbsent: !sender.bodyRequired }, [
    before.body,
    after.body,
  ])
}

function compareResponseBody(
  findings: RouteFindings,
  part: string,
  [before, after]: Both<Media[]>,
  kinds: Both<BodyKind | undefined>,
): void {
  const [sent, read] = findings.outgoing ? [before, after] : [after, before]
  if (!read.length) {
    if (sent.length) findings.add(part, findings.outgoing ? change.webhookAnswerIgnored() : change.bodyAdded())
    return
  }
  const mayLack = (content: Media[]) => content.every((media) => media.optional || takesNone(findings, media))
  if (mayLack(sent) && !mayLack(read)) findings.add(part, change.responseBodyMissing({ isRemoved: !after.length }))
  else if (!sent.length) findings.add(part, change.optionalResponseBodyRemoved())
  if (sent.length)
    compareContent(findings, { part, direction: 'response', kinds, mayBeAbsent: mayLack(sent) }, [before, after])
}

function compareResponse(findings: RouteFindings, part: string, status: number, answers: Both<Answer>): void {
  const [oldCode, newCode] = findings.each(({ code }) => code && forStatus(code.responses, status))
  compareFields(findings, `${part} headers`, 'response', 'headers', [
    [answers[0].headers, liveOf(oldCode?.headers, 'headers')],
    [answers[1].headers, liveOf(newCode?.headers, 'headers')],
  ])
  if (findings.versions[0].operation.method !== 'HEAD' || findings.versions[1].operation.method === 'HEAD')
    compareResponseBody(
      findings,
      `${part} body`,
      [answers[0].content, answers[1].content],
      [oldCode?.body, newCode?.body],
    )
}

const isError = (key: string) => /^[45]/.test(key)

function judgeNewStatus(status: number, { outgoing }: RouteFindings): Judgement {
  return status < 400 && !outgoing ? change.successStatusAdded() : change.statusAdded()
}

/** `grown` are the responses that have gained a field or a value. */
function judgeLostStatus(status: number, key: string, grown: string[], findings: RouteFindings): Judgement {
  if (findings.outgoing) return status < 400 ? change.webhookStatusRemoved() : change.statusRemoved()
  const [before, after] = findings.each(({ operation }) => operation.responses)
  const added = Object.keys(after).filter((other) => isError(other) && !(other in before))
  if (isError(key) && added.length) return change.errorStatusMoved({ added })
  return grown.length ? change.statusMerged({ grown }) : change.statusRemoved()
}

function compareResponses(findings: RouteFindings): void {
  const [before, after] = findings.each(({ operation }) => operation)
  const seen = new Set<string>()
  const lost: [status: number, key: string][] = []
  const grown = new Set<string>()
  for (const status of statusesOf([before, after])) {
    const [oldKey, newKey] = [keyFor(before, status), keyFor(after, status)]
    if (seen.has(`${oldKey} ${newKey}`)) continue
    seen.add(`${oldKey} ${newKey}`)
    const part = `${newKey ?? oldKey} response`
    if (oldKey && newKey) {
      const known = findings.all.length
      compareResponse(findings, part, status, [before.responses[oldKey] as Answer, after.responses[newKey] as Answer])
      if (findings.all.slice(known).some(({ kind }) => kind.isAddition || kind === fieldNowOptional.kind))
        grown.add(newKey)
    } else if (newKey) findings.add(part, judgeNewStatus(status, findings))
    else if (oldKey) lost.push([status, oldKey])
  }
  for (const [status, key] of lost) findings.add(`${key} response`, judgeLostStatus(status, key, [...grown], findings))
}

/** Finds every change to one route. */
export function compareOperation(versions: Both<Version>, values: ValueFindings): Finding[] {
  const findings = new RouteFindings(versions, values)
  compareFlags(findings)
  compareParameters(findings)
  compareRequestBody(findings)
  const inRequest = findings.all.length
  compareResponses(findings)
  const ofServer = findings.outgoing ? findings.all.slice(0, inRequest) : findings.all.slice(inRequest)
  for (const finding of ofServer) finding.inResponse = true
  return [...findings.all, ...compareSecurity(findings.route, versions[0].operation, versions[1].operation)]
}
