/** The forms in which a comparison is printed: for a person, for a program, and for a CI service. */
import type { Log, Result } from 'sarif'
import { visibleJson } from '../../config/export.ts'
import { groupBy } from '../../support/group-by.ts'
import { annotation } from '../scan/reports/reports.ts'
import { messageOf, uriOf } from '../scan/reports/sarif.ts'
import { counted } from '../scan/reports/tally.ts'
import { asOneLine } from '../scan/reports/text.ts'
import { groupByCause, headingOf, STARTS_TO_FAIL, type Outcome } from './cause.ts'
import type { Change, CompareReport, Position } from './result.ts'

/** More locales or places than this are only counted. */
const MAX_LISTED = 8

const placeOf = ({ file, line }: Position): string => `${file}:${line}`

function someOf(items: string[]): string {
  const listed = items.slice(0, MAX_LISTED).join(', ')
  return items.length > MAX_LISTED ? `${listed} and ${items.length - MAX_LISTED} more` : listed
}

/** What a server does, with the characters that cannot be seen written as escapes. */
const describeOutcome = ({ result, error }: Outcome): string =>
  result === undefined ? `fails: ${error}` : visibleJson(result)

function exampleLines({ locale, value, from, to, otherLocales, doubt }: Change): string[] {
  const lines = [`in ${locale}, for ${value}`, `before: ${describeOutcome(from)}`, `after:  ${describeOutcome(to)}`]
  if (otherLocales.length > 0) lines.push(`It also changes in ${someOf(otherLocales)}.`)
  if (doubt) lines.push(`This is not sure, since ${doubt}.`)
  return lines
}

/** Places that change in just the same way share one example. */
function groupText(changes: Change[]): string {
  const lines = [`${headingOf(changes[0]!)} (${counted(changes.length, 'place')})`]
  for (const alike of groupBy(changes, (change) => exampleLines(change).join('\n')).values()) {
    lines.push('', ...alike.map((change) => `  ${asOneLine(placeOf(change))}: ${asOneLine(change.code)}`))
    lines.push(...exampleLines(alike[0]!).map((line) => `    ${asOneLine(line)}`))
  }
  return `${lines.join('\n')}\n`
}

function text({ changes }: CompareReport): string {
  return groupByCause(changes).map(groupText).join('\n')
}

/** A sentence for each reason why places could not be judged. */
export function unjudgedLines({ unjudged }: CompareReport): string[] {
  return [...groupBy(unjudged, ({ why }) => why)].map(([why, places]) => {
    const lines = [...new Set(places.map(placeOf))]
    return `Not judged, since ${why}: ${someOf(lines)}`
  })
}

/** `from` and `to` are what is printed, or `null` where a server fails. The reason is then in `fromError` or `toError`. */
function json({ changes }: CompareReport): string {
  const entries = changes.map(({ file, line, column, locale, value, from, to, cause, effect, otherLocales, doubt }) => {
    const outputs = { from: from.result ?? null, to: to.result ?? null, fromError: from.error, toError: to.error }
    return { file, line, column, locale, value, ...outputs, cause, effect, otherLocales, doubt }
  })
  return `${visibleJson(entries, 2)}\n`
}

const inFull = (change: Change): string => [headingOf(change), ...exampleLines(change)].join('\n')

const startsToFail = ({ effect }: Change): boolean => effect === STARTS_TO_FAIL

const RULE_ID = 'output-changes'

function github({ changes, failures }: CompareReport): string {
  const errors = failures.map(({ file, code, message }) => annotation('error', { file, title: code }, message))
  const warnings = changes.map((change) => {
    const { file, line, column } = change
    return annotation(
      startsToFail(change) ? 'error' : 'warning',
      { file, line, col: column, title: RULE_ID },
      inFull(change),
    )
  })
  return [...errors, ...warnings].join('')
}

function sarifResult(change: Change): Result {
  const artifactLocation = { uri: uriOf(change.file) }
  const region = { startLine: change.line, startColumn: change.column }
  return {
    ruleId: RULE_ID,
    level: startsToFail(change) ? 'error' : 'warning',
    message: messageOf(inFull(change)),
    locations: [{ physicalLocation: { artifactLocation, region } }],
  }
}

function sarif({ changes, failures }: CompareReport, version: string): string {
  const description = { text: 'What this place prints or accepts differs between the two servers.' }
  const rule = { id: RULE_ID, shortDescription: description, fullDescription: description, help: description }
  const toolExecutionNotifications = failures.map(({ file, message }) => ({
    level: 'error' as const,
    message: messageOf(`${file}: ${message}`),
  }))
  const log: Log = {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'Formatlab', version, rules: [rule] } },
        invocations: [{ executionSuccessful: failures.length === 0, toolExecutionNotifications }],
        columnKind: 'utf16CodeUnits',
        results: changes.map(sarifResult),
      },
    ],
  }
  return `${JSON.stringify(log, null, 2)}\n`
}

export const COMPARE_REPORTS = { text, json, sarif, github }
