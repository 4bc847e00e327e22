/** The forms in which a scan's findings are printed: for a person, for a program, and for a CI service. */
import { inFull, type Report } from './report.ts'
import { sarif } from './sarif.ts'
import { text } from './text.ts'

const JSON_KEYS = [
  'file',
  'line',
  'column',
  'code',
  'severity',
  'message',
  'pattern',
  'language',
  'key',
  'example',
  'fix',
  'otherFixes',
  'fixable',
  'byHand',
] as const

/** A fault of syntax names its line in words. Any other failure is the whole file's, and so stands at line 1. */
const lineIn = (message: string): number => Number(/\bon line (\d+)/.exec(message)?.[1] ?? 1)

/**
 * The findings as a JSON list. Failures are in the list too, so that a program which reads only the list cannot take a
 * failed scan for a clean one.
 */
function json({ findings, failures }: Report): string {
  const errors = failures.map(({ file, code, message }) => {
    return { file, line: lineIn(message), column: 1, code, severity: 'error', message, fixable: false }
  })
  const warnings = findings.map((finding) => {
    return Object.fromEntries(JSON_KEYS.map((key) => [key, finding[key]]))
  })
  return `${JSON.stringify([...errors, ...warnings], null, 2)}\n`
}

/**
 * Writes a command of GitHub Actions, such as `::warning file=a.php,line=3::text`.
 * See https://docs.github.com/en/actions/reference/workflows-and-actions/workflow-commands
 */
export function annotation(level: string, properties: Record<string, string | number>, message: string): string {
  const escaped = Object.entries(properties).map(
    ([name, value]) => `${name}=${String(value).replace(/[%\r\n:,]/g, encodeURIComponent)}`,
  )
  return `::${level} ${escaped.join(',')}::${message.replace(/[%\r\n]/g, encodeURIComponent)}\n`
}

function github({ findings, failures }: Report): string {
  const errors = failures.map(({ file, code, message }) => annotation('error', { file, title: code }, message))
  const warnings = findings.map((finding) => {
    const { file, line, column, endColumn, code, severity } = finding
    const level = severity === 'note' ? 'notice' : 'warning'
    return annotation(level, { file, line, col: column, endColumn, title: code }, inFull(finding))
  })
  return [...errors, ...warnings].join('')
}

export const REPORTS = { text, json, sarif, github } satisfies Record<string, (report: Report) => string>
