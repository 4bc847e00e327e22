/** Rules on the printed text of a date: lost fractions of a second, invisible spaces, and an ignored calendar. */
import type { Fix } from '../../../cases/case.ts'
import { convertPattern } from '../../../convert/convert.ts'
import { printPhp } from '../../../dates/php/print.ts'
import { UTC } from '../../../dates/zones/php-zones.ts'
import { fractionPart, parseDigits } from '../../../numbers/digits.ts'
import type { WrittenField } from '../../../parts/date-pattern.ts'
import type { PrintedDate } from '../../../parts/parts.ts'
import { renderedInstant } from '../../../parts/plain-values.ts'
import type { DateDialect } from '../../../patterns/dialect.ts'
import { isRecord } from '../../../support/names.ts'
import { fix, formatCase, type Rule } from '../../rule.ts'
import { lettersOf } from '../fields.ts'
import { isNumber } from './moments.ts'

const FRACTIONS = lettersOf('fraction')

/** Captures the digits after the point in `15:42:09.25` or `@1692286929.25`. */
const FRACTION_IN_TEXT = /(?::\d\d|@-?\d{1,20})\.(\d+)/

const NARROW_SPACE = '\u202f'

/** The digits that the value has after its seconds. */
function writtenFraction(context: PrintedDate): string {
  const { value } = context
  if (value instanceof Date) return String(value.getUTCMilliseconds()).padStart(3, '0')
  if (isNumber(context)) return fractionPart(parseDigits(String(value as number).trim()))
  const text = isRecord(value) ? String(value.$date) : (context.text ?? '')
  return FRACTION_IN_TEXT.exec(text)?.[1] ?? ''
}

/** PHP's `u` prints six digits and its `v` three. ICU prints one for each `S`. */
function digitsWantedBy({ letter, count }: WrittenField): number {
  if (letter === 'u') return 6
  return letter === 'v' ? 3 : count
}

/** The dialect that does the printing. Yii converts every pattern to ICU's if it has intl, and otherwise to PHP's. */
function printingDialect({ formatCall, yii2, withIntl, datePattern }: PrintedDate): DateDialect {
  if (!formatCall || !yii2) return datePattern.pattern.dialect
  return withIntl ? 'icu' : 'php'
}

const isTimestampFormatted = (context: PrintedDate): boolean => context.formatCall !== undefined && isNumber(context)

/** How many digits of a fraction of a second are printed, and the reason why the rest is lost. */
function fractionKept(context: PrintedDate): { digits: number; reason: string } {
  if (isTimestampFormatted(context)) return { digits: 0, reason: 'a numeric timestamp is cut to whole seconds' }
  const dialect = printingDialect(context)
  if (dialect !== context.datePattern.pattern.dialect) {
    return { digits: 0, reason: `Yii's conversion to ${dialect.toUpperCase()} loses the field` }
  }
  if (dialect === 'php') return { digits: 6, reason: 'PHP keeps six digits' }
  return { digits: 3, reason: 'ICU keeps three digits, where DateTime::format() has six' }
}

/**
 * A fix that keeps the fraction. It rewrites the pattern in the dialect that does the printing, and replaces a numeric
 * timestamp with a date.
 */
function fractionFix(context: PrintedDate): Fix {
  const { datePattern, server, yii2 } = context
  const to = printingDialect(context)
  let { pattern } = convertPattern(datePattern.pattern.text, { from: datePattern.pattern.dialect, to })
  // ICU has only three digits, so longer runs of `S` are cut. Quoted text is matched too, so that an `S` inside it is
  // skipped.
  if (to === 'icu') pattern = pattern.replace(/'[^']*'|S{4,}/g, (match) => (match.startsWith('S') ? 'SSS' : match))
  const patternFix = datePattern.usePattern(pattern, to)
  if (!isTimestampFormatted(context)) return patternFix

  const instant = renderedInstant(context.value, server)
  const print = (format: string): string => printPhp(format, instant, UTC)
  const value = yii2 ? print('Y-m-d\\TH:i:s.u\\Z') : { $date: print('Y-m-d H:i:s.u') }
  return fix('Pass the moment as a date, not as a number', { ...patternFix.patch, value })
}

export const DATE_OUTPUT: Rule<PrintedDate>[] = [
  {
    code: 'fraction-of-second-lost',
    severity: 'warning',
    description:
      'The value has a fraction of a second and the pattern asks for it, but some of its digits are lost on the way.',
    example: formatCase(1_692_286_929.25, ['time', 'HH:mm:ss.SSS']),
    check: (context) => {
      const fields = context.datePattern.find(FRACTIONS)
      if (fields.length === 0) return undefined
      const wanted = Math.max(...fields.map(digitsWantedBy))
      const kept = fractionKept(context)
      const lostDigits = writtenFraction(context).slice(kept.digits, wanted)
      if (!/[1-9]/.test(lostDigits)) return undefined
      return {
        message: `The value has digits after the second that are not printed: ${kept.reason}.`,
        span: context.datePattern.spanOf(fields[0]),
        fixes: [fractionFix(context)],
      }
    },
  },
  {
    code: 'narrow-space-before-am-pm',
    severity: 'note',
    description:
      'The space beside AM or PM is a narrow no-break space (U+202F), as it is in the styles of ICU 72 and later. It looks like a plain space, but does not compare equal to one.',
    example: formatCase('2023-08-17 15:42:09', ['time', 'short']),
    check: (context) => {
      if (!context.output.includes(NARROW_SPACE)) return undefined
      const { pattern, dialect } = context.datePattern.effective
      const isBesideMeridiem = /\u202f[abBA]|[abBA]\u202f/.test(pattern)
      if (!isBesideMeridiem) return undefined
      return {
        message:
          'The space next to AM or PM is U+202F, a narrow no-break space. It looks like a plain one, and breaks comparing and parsing.',
        fixes: [context.datePattern.usePattern(pattern.replaceAll(NARROW_SPACE, ' '), dialect)],
      }
    },
  },
  {
    code: 'calendar-keyword-ignored',
    severity: 'warning',
    description:
      "The locale asks for a calendar with `@calendar=`. PHP ignores that unless the formatter's `calendar` is `traditional`.",
    example: formatCase('2023-08-17', ['date', 'long'], { locale: 'th_TH@calendar=buddhist' }),
    check: ({ formatCall, formatName, withIntl, server, yii2 }) => {
      if (!formatCall || !withIntl || !yii2 || !formatName.startsWith('date')) return undefined
      const calendar = server.locale.tag.keywords.get('calendar') ?? 'gregorian'
      if (calendar === 'gregorian' || yii2.config.calendar === 'traditional') return undefined
      return {
        message: `The locale asks for the ${calendar} calendar, but PHP counts in the Gregorian one unless it is told otherwise.`,
        fixes: [fix('Set calendar to traditional', { config: { calendar: 'traditional' } })],
      }
    },
  },
]
