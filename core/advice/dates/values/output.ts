/** Printed dates that are not what they seem. */
import { convertPattern } from '../../../convert/convert.ts'
import { printPhp } from '../../../dates/php/print.ts'
import { UTC } from '../../../dates/zones/php-zones.ts'
import { fractionPart, parseDigits } from '../../../numbers/digits.ts'
import type { PrintedDate } from '../../../parts/parts.ts'
import { effectivePattern } from '../../../parts/written-pattern.ts'
import { renderedInstant } from '../../../ops/render.ts'
import { isRecord } from '../../../support/names.ts'
import { fix, formatCase, type Rule } from '../../rule.ts'
import { isNumber } from './moments.ts'

function writtenFraction(s: PrintedDate): string {
  const { value } = s
  if (value instanceof Date) return String(value.getUTCMilliseconds()).padStart(3, '0')
  if (isNumber(s)) return fractionPart(parseDigits(String(value as number).trim()))
  return /(?::\d\d|@-?\d{1,20})\.(\d+)/.exec(isRecord(value) ? String(value.$date) : (s.text ?? ''))?.[1] ?? ''
}

/** How many digits of a fraction reach the output, and why no more. */
function fractionKept(s: PrintedDate): [digits: number, why: string] {
  const isPhp = s.by.pattern.dialect === 'php'
  if (s.called && isNumber(s)) return [0, 'a numeric timestamp is cut to whole seconds']
  if (s.called && s.engine && isPhp === s.withIntl)
    return [0, `Yii's conversion to ${isPhp ? 'ICU' : 'PHP'} loses the field`]
  return isPhp ? [6, 'PHP keeps six digits'] : [3, 'ICU keeps three digits, where DateTime::format() has six']
}

export const DATE_OUTPUT: Rule<PrintedDate>[] = [
  {
    code: 'fraction-of-second-lost',
    severity: 'warning',
    description: 'The pattern asks for digits of a second that the value has and the output lacks.',
    example: formatCase(1_692_286_929.25, ['time', 'HH:mm:ss.SSS']),
    check: (s) => {
      const fields = s.by.find({ icu: 'S', php: 'uv' })
      if (fields.length === 0) return false
      const asked = Math.max(...fields.map(({ letter, count }) => ({ u: 6, v: 3 })[letter] ?? count))
      const [kept, why] = fractionKept(s)
      if (!/[1-9]/.test(writtenFraction(s).slice(kept, asked))) return false
      const { dialect: from, text } = s.by.pattern
      const to = s.called && s.engine ? (s.withIntl ? 'icu' : 'php') : from
      const converted = convertPattern(text, { from, to }).pattern
      const { title, patch } = s.by.usePattern(
        to === 'icu' ? converted.replace(/'[^']*'|S{4,}/g, (run) => (run[0] === 'S' ? 'SSS' : run)) : converted,
        to,
      )
      const instant = s.called && isNumber(s) ? renderedInstant(s.value, s.server) : undefined
      const value =
        instant &&
        (s.engine ? printPhp('Y-m-d\\TH:i:s.u\\Z', instant, UTC) : { $date: printPhp('Y-m-d H:i:s.u', instant, UTC) })
      return {
        message: `The value has digits after the second that are not printed: ${why}.`,
        span: s.by.spanOf(fields[0]),
        fix: value ? fix('Pass the moment as a date, not as a number', { ...patch, value }) : fix(title, patch),
      }
    },
  },
  {
    code: 'narrow-space-before-am-pm',
    severity: 'note',
    description: 'The output has U+202F next to the day period, as the styles of ICU 72 and later do.',
    example: formatCase('2023-08-17 15:42:09', ['time', 'short']),
    check: (s) => {
      if (!s.output.includes('\u202f')) return false
      const { pattern, dialect } = effectivePattern(s.by.pattern, s)
      return (
        /\u202f[abBA]|[abBA]\u202f/.test(pattern) && {
          message:
            'The space next to AM or PM is U+202F, a narrow no-break space. It looks like a plain one, and breaks comparing and parsing.',
          fix: s.by.usePattern(pattern.replaceAll('\u202f', ' '), dialect),
        }
      )
    },
  },
  {
    code: 'calendar-keyword-ignored',
    severity: 'warning',
    description: 'The locale asks for a calendar, and `calendar` is not `traditional`.',
    example: formatCase('2023-08-17', ['date', 'long'], { locale: 'th_TH@calendar=buddhist' }),
    check: ({ called, name, withIntl, server, engine }) => {
      const asked = server.locale.tag.keywords.get('calendar') ?? 'gregorian'
      if (
        !called ||
        !withIntl ||
        !engine ||
        !name.startsWith('date') ||
        asked === 'gregorian' ||
        engine.config.calendar === 'traditional'
      )
        return false
      return {
        message: `The locale asks for the ${asked} calendar, but PHP counts in the Gregorian one unless it is told otherwise.`,
        fix: fix('Set calendar to traditional', { config: { calendar: 'traditional' } }),
      }
    },
  },
]
