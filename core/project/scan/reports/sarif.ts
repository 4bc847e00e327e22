/**
 * SARIF 2.1.0, with all that GitHub's code scanning requires:
 * https://docs.github.com/en/code-security/code-scanning/integrating-with-code-scanning/sarif-support-for-code-scanning
 */
import type { Log, Message, Notification, ReportingDescriptor, Result } from 'sarif'
import { RULES } from '../../../advice/advise.ts'
import { entryOf } from '../baseline.ts'
import type { Finding, ScanFailure } from '../finding.ts'
import { inFull, type Report } from './report.ts'

/** In SARIF a single brace starts a placeholder, so a brace that is text is doubled. */
const escapeBraces = (text: string): string => text.replace(/[{}]/g, '$&$&')

/** In SARIF square brackets make a link, so each gets a backslash, and so does a backslash before one. */
const escapeBrackets = (text: string): string => text.replace(/\\(?=[[\]])|[[\]]/g, '\\$&')

export const messageOf = (text: string): Message => ({ text: escapeBrackets(escapeBraces(text)) })

export const uriOf = (file: string): string => file.split('/').map(encodeURIComponent).join('/')

function ruleOf(id: string): ReportingDescriptor {
  // Where a code has two rules, the first is the special one for messages.
  const { description, severity } = RULES.findLast(({ code }) => code === id)!
  const text = escapeBraces(description)
  const silencing = `To silence it on one line, write a comment with formatlab-ignore ${id}.`
  return {
    id,
    shortDescription: { text },
    fullDescription: { text },
    help: { text: `${text} ${silencing}` },
    defaultConfiguration: { level: severity },
  }
}

/** The 64-bit FNV-1a hash, which needs no library in a browser. */
function hashOf(text: string): string {
  const OFFSET_BASIS = 0xcbf29ce484222325n
  const PRIME = 0x100000001b3n
  let hash = OFFSET_BASIS
  for (const byte of new TextEncoder().encode(text)) hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * PRIME)
  return hash.toString(16).padStart(16, '0')
}

/**
 * A fingerprint has no line number, so an alert stays the same alert when its line moves. Equal findings are numbered.
 */
function fingerprintsOf(findings: Finding[]): string[] {
  const seen = new Map<string, number>()
  return findings.map((finding) => {
    const hash = hashOf(JSON.stringify(entryOf(finding, finding.file)))
    const count = (seen.get(hash) ?? 0) + 1
    seen.set(hash, count)
    return `${hash}:${count}`
  })
}

function resultOf(finding: Finding, ruleIndex: number, fingerprint: string): Result {
  const { code, severity, file, line, column, endColumn, fixable, language } = finding
  const region = { startLine: line, startColumn: column, endLine: line, endColumn }
  return {
    ruleId: code,
    ruleIndex,
    level: severity,
    message: messageOf(inFull(finding)),
    locations: [{ physicalLocation: { artifactLocation: { uri: uriOf(file) }, region } }],
    partialFingerprints: { primaryLocationLineHash: fingerprint },
    properties: { fixable, language },
  }
}

const notificationOf = ({ file, code, message }: ScanFailure): Notification => ({
  descriptor: { id: code },
  level: 'error',
  message: messageOf(`${file}: ${message}`),
  locations: [{ physicalLocation: { artifactLocation: { uri: uriOf(file) } } }],
})

export function sarif({ findings, failures, version }: Report): string {
  const codes = [...new Set(findings.map(({ code }) => code))]
  const fingerprints = fingerprintsOf(findings)
  const log: Log = {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'Formatlab', version, rules: codes.map(ruleOf) } },
        invocations: [
          { executionSuccessful: failures.length === 0, toolExecutionNotifications: failures.map(notificationOf) },
        ],
        columnKind: 'utf16CodeUnits',
        results: findings.map((finding, index) => resultOf(finding, codes.indexOf(finding.code), fingerprints[index]!)),
      },
    ],
  }
  return `${JSON.stringify(log, null, 2)}\n`
}
