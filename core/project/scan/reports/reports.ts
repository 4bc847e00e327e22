/** Findings as a person, a program or a CI server wants them. */
import type { Log } from 'sarif'
import { RULES } from '../../advice/advise.ts'
import type { Finding } from './source.ts'

/** Those with the same code and pattern, in the order of the first of each. */
export function grouped(findings: Finding[]): Finding[][] {
  const groups = new Map<string, Finding[]>()
  for (const finding of findings) {
    const key = `${finding.code}\0${finding.pattern}\0${finding.message}`
    if (!groups.get(key)?.push(finding)) groups.set(key, [finding])
  }
  return [...groups.values()]
}

const placeOf = ({ file, line, column }: Finding): string => `${file}:${line}:${column}`
const fixOf = ({ fix }: Finding): string | undefined => fix && `Fix: ${fix}`
const inFull = (finding: Finding): string =>
  [finding.message, finding.example, fixOf(finding)].filter(Boolean).join(' ')

/** The line around the place, with marks under it. */
function excerpt({ excerpt: [before, marked, after] }: Finding): string[] {
  const width = (part: string): number =>
    part.replace(/\p{M}/gu, '').replace(/[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uff00-\uff60]/g, '  ').length
  return [
    (before + marked + after).replaceAll('\t', ' '),
    ' '.repeat(width(before)) + '^'.repeat(Math.max(1, width(marked))),
  ]
}

const text = (findings: Finding[]): string =>
  grouped(findings)
    .map((group) => {
      const [first, ...others] = group as [Finding, ...Finding[]]
      const fix = fixOf(first) && fixOf(first)! + (first.fixable ? '' : ' (by hand)')
      const details = [
        ...excerpt(first),
        first.message,
        first.example,
        fix,
        ...others.map((other) => `Also at ${placeOf(other)}`),
      ]
      return `${placeOf(first)}: ${first.severity} [${first.code}]\n${details
        .filter(Boolean)
        .map((line) => `  ${line}\n`)
        .join('')}`
    })
    .join('\n')

const json = (findings: Finding[]): string =>
  `${JSON.stringify(
    findings.map(({ file, line, column, code, severity, message, pattern, example, fix }) => ({
      file,
      line,
      column,
      code,
      severity,
      message,
      pattern,
      example,
      fix,
    })),
    null,
    2,
  )}\n`

function sarif(findings: Finding[], version: string): string {
  const codes = [...new Set(findings.map(({ code }) => code))]
  const log: Log = {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: {
          driver: {
            name: 'Formatlab',
            version,
            rules: codes.map((id) => ({
              id,
              shortDescription: { text: RULES.findLast(({ code }) => code === id)!.fires },
            })),
          },
        },
        columnKind: 'utf16CodeUnits',
        results: findings.map((finding) => ({
          ruleId: finding.code,
          ruleIndex: codes.indexOf(finding.code),
          level: finding.severity,
          // In SARIF a single brace starts a placeholder.
          message: { text: inFull(finding).replace(/[{}]/g, '$&$&') },
          locations: [
            {
              physicalLocation: {
                artifactLocation: { uri: finding.file.split('/').map(encodeURIComponent).join('/') },
                region: { startLine: finding.line, startColumn: finding.column, endColumn: finding.endColumn },
              },
            },
          ],
        })),
      },
    ],
  }
  return `${JSON.stringify(log, null, 2)}\n`
}

const github = (findings: Finding[]): string =>
  findings
    .map((finding) => {
      const { file, line, column, endColumn, code, severity } = finding
      const place = `file=${file.replace(/[%\r\n:,]/g, encodeURIComponent)},line=${line},col=${column},endColumn=${endColumn},title=${code}`
      return `::${severity === 'note' ? 'notice' : 'warning'} ${place}::${inFull(finding).replace(/[%\r\n]/g, encodeURIComponent)}\n`
    })
    .join('')

export const REPORTS = { text, json, sarif, github } satisfies Record<
  string,
  (findings: Finding[], version: string) => string
>
