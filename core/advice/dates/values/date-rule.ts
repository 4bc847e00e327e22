/** Text that Yii's date rule rejects although ICU reads it. */
import type { DateKind } from '../../../dates/icu/styles.ts'
import { icuReader, type Parsed } from '../../../formatter/text-readers.ts'
import type { DateValue } from '../../../parts/parts.ts'
import { attempt } from '../../../support/errors.ts'
import { isAscii } from '../../../support/text.ts'
import type { Rule } from '../../rule.ts'

/** Yii gives a `php:` pattern to PHP's own parser, and these print only ASCII in every locale. */
const ASCII_PATTERNS: Record<DateKind, string> = { date: 'Y-m-d', time: 'H:i:s', datetime: 'Y-m-d H:i:s' }

/** What ICU makes of the text, before Yii checks where it stopped. */
function icuReading({ server, datePattern }: DateValue, text: string): Parsed | undefined {
  return attempt(() => icuReader(server, datePattern!.effective, server.timeZone).read(text))
}

export const DATE_RULE: Rule<DateValue>[] = [
  {
    code: 'date-rule-rejects-non-ascii',
    severity: 'warning',
    description:
      "Yii's date rule rejects a right date because it is not all ASCII. From PHP 8.4.27 on, intl reports the end of a parse in bytes, and Yii compares that with the length in characters.",
    example: {
      op: 'validate',
      config: { php: '8.4.27', icu: 76, locale: 'de-DE' },
      value: '5. März 2024',
      format: ['date', 'long'],
    },
    isGuess: true,
    check: (context) => {
      const { datePattern, reader, server, text, withIntl } = context
      if (!server.quirks.parseOffsetInBytes || !withIntl || !reader) return undefined
      // Only the validator reads text by one of Yii's formats.
      const kind = datePattern?.pattern.kind
      if (!kind || text === undefined || isAscii(text)) return undefined
      const parsed = icuReading(context, text)
      if (!parsed) return undefined

      const pattern = ASCII_PATTERNS[kind]
      const { title, patch } = datePattern.usePattern(pattern, 'php')
      const value = server.phpPrinter(pattern)(parsed.instant, parsed.zone)
      return {
        message: `ICU reads this text, but PHP ${server.php} reports where it stopped in bytes and Yii expects characters, so the rule rejects any text that is not ASCII. Have the form send digits and read them with a php: pattern, or override parseDateValue() in a validator of your own.`,
        span: context.wholeValueSpan,
        fixes: [{ title, patch: { ...patch, value } }],
      }
    },
  },
]
