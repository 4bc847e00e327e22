/** Gathers everything that the workbench's "Playground" tab shows around a result. */
import type { Case, Reply } from '../cases/case.ts'
import { serverOf } from '../config/server.ts'
import { evaluate, evaluateQuietly } from '../evaluate.ts'
import { opOf, type CheckedCase } from '../ops/table.ts'
import type { DateDialect } from '../patterns/dialect.ts'
import { rawCase, validCase } from './case.ts'
import { explain, type Explanation } from './explain.ts'
import { explainMessage, type MessageDetails } from './message.ts'
import { explainNumber, type NumberDetails } from './numbers.ts'
import { readBack, readBackSteps, serverReading, type ServerReading } from './read-back.ts'
import { parseSteps } from './steps/observe.ts'
import type { ParseSteps } from './steps/steps.ts'

export interface CaseDetails {
  /**
   * The reply of the same server without intl if it has intl, and the reverse. It is set only if the result differs.
   */
  other?: Reply
  /** The result parsed back into a value. For a case that parses, it is the result printed again. */
  readBack?: Reply
  /** What the server's own parser makes of the same text, where that differs from `readBack`. */
  reading?: ServerReading
  /** The date pattern converted from PHP's dialect to ICU's, or the reverse. */
  converted?: { to: DateDialect; reply: Reply }
  explanation: Explanation
  /** How the parser went through the value, if the case reads text. */
  steps?: ParseSteps
  /** How `readBack` went through the typed text. */
  readBackSteps?: ParseSteps
  number?: NumberDetails
  message?: MessageDetails
  /** Whether PHP can answer the case without Yii. */
  isPlain: boolean
}

async function withIntlSwitched(input: CheckedCase, reply: Reply): Promise<Reply | undefined> {
  if (!opOf(input).dependsOnIntl) return undefined
  const config = { ...input.config, intl: !serverOf(input.config).intl }
  const other = await evaluateQuietly({ ...input, config })
  return other.result === reply.result ? undefined : other
}

async function inOtherDialect(input: CheckedCase, explanation: Explanation): Promise<CaseDetails['converted']> {
  const written = opOf(input).datePattern?.(input, input.config ?? {})
  if (!written) return undefined
  // A style is no pattern, so the pattern that it stands for is converted.
  const source = written.isStyle ? explanation.effective : { dialect: written.dialect, pattern: written.text }
  if (!source) return undefined
  const to = source.dialect === 'php' ? 'icu' : 'php'
  return { to, reply: await evaluate({ op: 'convert', from: source.dialect, to, pattern: source.pattern }) }
}

/** Gathers the details of a case. If `typedText` is not empty, `readBack` parses it instead of the case's result. */
export async function caseDetails(given: Case, typedText: string): Promise<CaseDetails> {
  const input = validCase(given)
  if (!input) return { explanation: { tokens: [] }, isPlain: false }

  const reply = await evaluateQuietly(input)
  const explanation = await explain(input).catch((): Explanation => ({ tokens: [] }))
  const number = await explainNumber(input)
  const raw = await rawCase(input).catch(() => undefined)
  const details: CaseDetails = {
    number,
    message: await explainMessage(input),
    isPlain: raw !== undefined,
    explanation: number ? { tokens: number.tokens } : explanation,
    steps: await parseSteps(input),
    other: await withIntlSwitched(input, reply),
  }
  if (reply.error?.code !== 'invalid-config') details.converted = await inOtherDialect(input, explanation)

  const text = typedText || reply.result
  if (typeof text !== 'string') return details
  details.readBack = await readBack(input, text)
  if (typedText) details.readBackSteps = await readBackSteps(input, typedText)
  if (details.readBack) {
    details.reading = await serverReading(input, { text, ours: details.readBack, asPattern: number?.pattern })
  }
  return details
}
