/** The report for a person. */
import type { Finding, ScanFailure } from '../finding.ts'
import { grouped, remedyOf, type Report } from './report.ts'

/**
 * Makes text from a project safe to print in a CI log. GitHub Actions takes any line that starts with `::` for a
 * command, however it is indented, so line breaks are escaped and such a start gets dots before it.
 */
export const asOneLine = (text: string): string =>
  text
    .replaceAll('\n', '\\n')
    .replaceAll('\r', '\\r')
    .replace(/^(?=\s*::)/, '...')

const placeOf = ({ file, line, column }: Finding): string => `${file}:${line}:${column}`

/** Chinese, Japanese and Korean characters take two columns of a terminal. */
const WIDE_CHARACTERS = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uff00-\uff60]/g
const COMBINING_MARKS = /\p{M}/gu

const widthOf = (text: string): number => text.replace(COMBINING_MARKS, '').replace(WIDE_CHARACTERS, '  ').length

/** Two lines: the code, and carets under its wrong part. */
function excerptOf({ excerpt: [before, marked, after] }: Finding): string[] {
  const line = (before + marked + after).replaceAll('\t', ' ')
  // The line may grow when it is made safe to print, and the carets have to move with it.
  const growth = asOneLine(line).length - line.length
  const indent = ' '.repeat(growth + widthOf(before))
  const carets = '^'.repeat(Math.max(1, widthOf(marked)))
  return [line, indent + carets]
}

function block(heading: string, details: string[]): string {
  const lines = [asOneLine(heading), ...details.map((line) => `  ${asOneLine(line)}`)]
  return `${lines.join('\n')}\n`
}

function findingBlock(group: Finding[]): string {
  const [first, ...others] = group as [Finding, ...Finding[]]
  return block(`${placeOf(first)}: ${first.severity} [${first.code}]`, [
    ...excerptOf(first),
    first.message,
    ...(first.example ? [first.example] : []),
    ...remedyOf(first),
    ...others.map((other) => `Also at ${placeOf(other)}`),
  ])
}

const failureBlock = ({ file, code, message }: ScanFailure): string => block(`${file}: error [${code}]`, [message])

/** Failures come last, where a reader of a long report still sees them. */
export const text = ({ findings, failures }: Report): string =>
  [...grouped(findings).map(findingBlock), ...failures.map(failureBlock)].join('\n')
