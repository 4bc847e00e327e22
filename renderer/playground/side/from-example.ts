/** What the "From example" panel asks of the engine. */
import type { DateDialect } from '../../../core/entries/tables.ts'
import type { Case, Config, Reply } from '../../../core/index.ts'
import type { Inference } from '../../case/draft.ts'
import { background } from '../../engine/client.ts'

interface Request {
  inference: Inference
  config: Config
  /** The dialect that the form prints dates in. */
  dateDialect: DateDialect
}

interface Found {
  reply: Reply
  /** Set where the reply is not for the form's own locale, which then has to be switched to this one. */
  otherLocale?: string
}

const NAMES_IN_ENGLISH = new Intl.DisplayNames('en', { type: 'language', languageDisplay: 'standard' })

/** A locale's name for people, such as "French (France)". */
export const localeTitle = (locale: string): string => NAMES_IN_ENGLISH.of(locale) ?? locale

const isSound = ({ suggestions, warnings }: Reply): boolean =>
  suggestions !== undefined && warnings.every(({ severity }) => severity !== 'warning')

/** The reply in the form's own locale, and in its own dialect of dates if that prints the examples. */
async function replyAsSet({ inference, config, dateDialect }: Request): Promise<Reply> {
  const input: Case = { op: 'infer', ...inference, config }
  const reply = await background().evaluate(input)
  // The engine prefers ICU wherever the server has it.
  const mayBePhp = !inference.dialect && dateDialect === 'php' && reply.dialect === 'icu'
  if (!mayBePhp) return reply
  const inPhp = await background().evaluate({ ...input, dialect: 'php' })
  return isSound(inPhp) ? inPhp : reply
}

/** Looks in the form's locale first, and in all locales and dialects if that gives no sound pattern. */
export async function findPatterns(request: Request): Promise<Found> {
  const reply = await replyAsSet(request)
  if (isSound(reply)) return { reply }

  const { examples, value } = request.inference
  const { locale = 'en-US', ...anyLocale } = request.config
  const free = await background().evaluate({ op: 'infer', examples, value, config: anyLocale })
  const isBetter = isSound(free) || (free.suggestions && !reply.suggestions)
  if (!isBetter) return { reply }
  // PHP's own patterns print English in every locale.
  const needsSwitch = free.dialect !== 'php' && free.locale !== locale
  return { reply: free, otherLocale: needsSwitch ? free.locale : undefined }
}
