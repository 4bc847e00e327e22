/** The report for a person. */
import type { Finding, ScanFailure } from '../finding.ts'
import { grouped, remedyOf, type Report } from './report.ts'

/**
 * Text from a project, as one line that no CI server obeys. GitHub Actions takes a line that starts with `::` for a
 * command, however it is indented.
 */
export const asOneLine = (text: string): string =>
  text
    .replaceAll('\n', '\\n')
    .replaceAll('\r', '\\r')
    .replace(/^(?=\s*::)/, '...')

const placeOf = ({ file, line, column }: Finding): string => `${file}:${line}:${column}`

const WIDE = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uff00-\uff60]/g
const widthOf = (text: string): number => text.replace(/\p{M}/gu, '').replace(WIDE, '  ').length

/** The line around the place, with marks under it. */
function excerptOf({ excerpt: [before, marked, after] }: Finding): string[] {
  const line = (before + marked + after).replaceAll('\t', ' ')
  const shift = asOneLine(line).length - line.length
  return [line, ' '.repeat(shift + widthOf(before)) + '^'.repeat(Math.max(1, widthOf(marked)))]
}

const block = (heading: string, details: string[]): string =>
  [asOneLine(heading), ...details.map((line) => `  ${asOneLine(line)}`)].map((line) => `${line}\n`).join('')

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
