/** What the Playground shows around a result. The page loads this after its first paint, and a worker has it too. */
import {
  caseDetails,
  evaluateQuietly,
  fieldSamples,
  rawCase,
  writtenPattern,
  type CaseDetails,
} from '../../core/entries/cases.ts'
import type { PlainDialect } from '../../core/entries/tables.ts'
import { applyFix, type Case, type Reply } from '../../core/index.ts'

export interface PlaygroundDetails extends CaseDetails {
  /** What the case gives on its own server when the converted pattern takes the place of the written one. */
  withConverted?: { reply: Reply; isSame: boolean }
}

export interface ReferenceSamples {
  /** What each field prints for the case's value. */
  printed: Record<string, string | undefined>
  /** The fields that Yii removes from a pattern before the server runs it. */
  dropped: string[]
}

async function tryConverted(input: Case, { converted }: CaseDetails): Promise<PlaygroundDetails['withConverted']> {
  const pattern = converted?.reply.result
  if (!converted || typeof pattern !== 'string') return undefined
  const original = await evaluateQuietly(input)
  const written = original.error ? undefined : writtenPattern(input, input.config ?? {})
  if (!written) return undefined
  const reply = await evaluateQuietly(applyFix(input, { title: '', patch: written.replace(pattern, converted.to) }))
  return { reply, isSame: reply.result === original.result }
}

/** `textToReadBack` is what the user typed under Unformatted. If it is empty, the result itself is read back. */
export async function playgroundDetails(input: Case, textToReadBack: string): Promise<PlaygroundDetails> {
  const details = await caseDetails(input, textToReadBack)
  return { ...details, withConverted: await tryConverted(input, details) }
}

/** Yii translates a pattern when the server runs the other dialect, and its table has nothing for some letters. */
async function droppedByYii(input: Case, from: PlainDialect, fields: string[]): Promise<string[]> {
  if (from === 'icu-number' || input.config?.profile === 'classic') return []
  const to = from === 'php' ? 'icu' : 'php'
  const onServer = await rawCase(input).catch(() => undefined)
  const isTranslated = onServer !== undefined && 'dialect' in onServer && onServer.dialect === to
  if (!isTranslated) return []
  const translate = (pattern: string): Promise<Reply> =>
    evaluateQuietly({ op: 'convert', like: 'yii2', from, to, pattern })
  const translations = await Promise.all(fields.map(translate))
  return fields.filter((_field, index) => translations[index]!.result === '')
}

export async function referenceSamples(input: Case, dialect: PlainDialect): Promise<ReferenceSamples> {
  const printed = await fieldSamples(input, dialect)
  return { printed, dropped: await droppedByYii(input, dialect, Object.keys(printed)) }
}
