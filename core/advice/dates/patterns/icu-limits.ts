/**
 * Rules on letters and quotes that ICU does not take as they were meant, or that Yii loses when it converts a pattern
 * to ICU.
 */
import { convertPattern } from '../../../convert/convert.ts'
import { PHP_TO_ICU } from '../../../convert/yii-tables.ts'
import type { DatePattern, WrittenField } from '../../../parts/date-pattern.ts'
import { meaningOf, rowOf } from '../../../patterns/dialect.ts'
import { isIcuLetter } from '../../../patterns/icu.ts'
import { isPhpLetter, php } from '../../../patterns/php.ts'
import { formatCase, MAX_DIAGNOSTICS, type Rule } from '../../rule.ts'
import { DAYS, isPhp, EXAMPLE_TIME, toIcu } from '../fields.ts'
import { meantFixesOr } from './slips.ts'

/** The letters of PHP that Yii's `FormatConverter::convertDatePhpToIcu()` drops, or passes on as they are. */
const LOST_LETTERS = 'SwtLBuIZUvpxX'

function lostLetterMessage(letter: string): string {
  const named = `${letter} (${meaningOf(rowOf(php, letter)!)})`
  const fate = PHP_TO_ICU.has(letter) ? `drops ${named}` : `hands ${named} to ICU, where it means something else`
  const { pattern, losses } = convertPattern(letter, { from: 'php', to: 'icu' })
  const remedy =
    losses.length === 0 ? `In ICU it is ${pattern}` : 'ICU has nothing quite like it; DateTime::format() prints it'
  return `With intl, Yii ${fate}. ${remedy}.`
}

const isFullMonthName = ({ letter, count }: WrittenField): boolean => letter === 'F' || count === 4

/** Whether the pattern has a day in digits just before a field, as in `1 MMMM`. */
function followsNumber({ pattern }: DatePattern, { start }: WrittenField): boolean {
  const MAX_LOOK_BACK = 4
  return /\d\W*$/.test(pattern.text.slice(Math.max(0, start - MAX_LOOK_BACK), start))
}

/** The letters that ICU is given but has no field for, such as an unquoted `T`. */
function unknownLetters(context: DatePattern): WrittenField[] {
  if (!context.withIntl) return []
  const unknown = context.fields.filter(({ letter }) => !isIcuLetter(letter))
  if (!isPhp(context)) return unknown
  // Only Yii hands a PHP pattern to ICU, and it converts PHP's own letters first.
  return context.yii2 ? unknown.filter(({ letter }) => !isPhpLetter(letter)) : []
}

/**
 * Quotes these fields of an ICU pattern. Adjacent fields share one pair of quotes, since `''` would print an
 * apostrophe.
 */
function withQuotes(context: DatePattern, fields: WrittenField[]): string {
  const quoted = context.rewritten(fields, ({ letter, count }) => `'${letter.repeat(count)}'`)
  return quoted.replace(/(?<=[A-Za-z])''(?=[A-Za-z]+')/g, '')
}

export const ICU_LIMITS: Rule<DatePattern>[] = [
  {
    code: 'php-letter-dropped',
    severity: 'warning',
    isGuess: true,
    description:
      "With intl, Yii converts a `php:` pattern to ICU's letters. It drops some of PHP's on the way, such as `S`, and passes others on although they mean something else to ICU.",
    example: formatCase('2023-08-22', ['date', 'php:F jS, Y']),
    check: (context) => {
      if (!context.formatCall || !context.withIntl || !context.yii2) return undefined
      const lost = context.find({ php: LOST_LETTERS })
      if (lost.length === 0) return undefined
      const fixes = [context.usePattern(toIcu(context), 'icu')]
      return lost
        .slice(0, MAX_DIAGNOSTICS)
        .map((field) => ({ message: lostLetterMessage(field.letter), span: context.spanOf(field), fixes }))
    },
  },
  {
    code: 'genitive-month-without-day',
    severity: 'warning',
    isGuess: true,
    description:
      "The pattern prints the full name of the month without a day. In languages such as Russian, ICU's `MMMM` is the form that follows a day, and `LLLL` is the one that stands alone.",
    example: formatCase('2023-08-17', ['date', 'MMMM yyyy'], { locale: 'ru-RU' }),
    check: (context) => {
      if (!context.prints || !context.withIntl || context.has(DAYS)) return undefined
      const months = context.find({ icu: 'M', php: 'F' }).filter(isFullMonthName)
      if (months.length === 0 || months.some((field) => followsNumber(context, field))) return undefined
      const standsAlone = true
      const afterDay = context.server.dates.names('months', 'wide')
      const alone = context.server.dates.names('months', 'wide', standsAlone)
      const month = afterDay.findIndex((name, index) => name.toLowerCase() !== alone[index]?.toLowerCase())
      if (month < 0) return undefined
      // Quoted text is matched too, so that an `MMMM` inside it stays as it is.
      const pattern = toIcu(context).replace(/'[^']*'|M+/g, (match) => (match === 'MMMM' ? 'LLLL' : match))
      const message = `This is the form of the month that follows a day: "${afterDay[month]}". Alone it is "${alone[month]}", which ICU's LLLL prints.`
      const fixes = [context.usePattern(pattern, 'icu')]
      return months.map((field) => ({ message, span: context.spanOf(field), fixes }))
    },
  },
  {
    code: 'icu-stops-at-letter',
    severity: 'warning',
    description: "The pattern has a letter that is none of ICU's fields. ICU stops there, and prints nothing more.",
    example: formatCase(EXAMPLE_TIME, ['datetime', 'yyyy-MM-ddTHH:mm']),
    check: (context) => {
      const unknown = unknownLetters(context)
      const [first] = unknown
      if (!first) return undefined
      const asText = isPhp(context) ? toIcu(context) : withQuotes(context, unknown)
      return {
        message: `ICU has no field ${first.letter}, and stops there. Letters that are meant as text go in single quotes.`,
        span: context.spanOf(first),
        fixes: meantFixesOr(context, context.usePattern(asText, 'icu')),
      }
    },
  },
  {
    code: 'unclosed-quote',
    severity: 'note',
    description: 'A quote in an ICU date pattern is never closed, so the rest of the pattern is printed as text.',
    example: formatCase(EXAMPLE_TIME, ['time', "HH 'h mm"]),
    check: (context) => {
      if (isPhp(context)) return undefined
      const { text } = context.pattern
      const quoteCount = text.split("'").length - 1
      if (quoteCount % 2 === 0) return undefined
      return {
        message: "This quote is never closed, so the rest is printed as text. An apostrophe is written ''.",
        span: context.spanOf({ start: text.lastIndexOf("'"), end: text.length }),
        fixes: [context.usePattern(`${text}'`)],
      }
    },
  },
]
