/** A date pattern in another dialect. */
import { convertPattern } from '../convert/convert.ts'
import { yiiIcuToPhp, yiiPhpToIcu } from '../convert/yii-tables.ts'
import { isDateStyle } from '../dates/icu/styles.ts'
import { Yii2Dates } from '../formatter/yii2/dates.ts'
import { invalidCase, needs, type Op } from './op.ts'
import { LocaleUse, type ConversionAsked } from '../parts/parts.ts'
import { contextOf } from '../parts/context.ts'

export function converted({ from, to, like, pattern }: ConversionAsked): string {
  if (!like) return convertPattern(pattern, { from, to }).pattern
  if (from === 'php' && to === 'icu') return yiiPhpToIcu(pattern)
  if (from === 'icu' && to === 'php') return yiiIcuToPhp(pattern)
  return invalidCase('Yii converts only from php to icu and from icu to php')
}

export const convert: Op<ConversionAsked> = {
  check: (fields) => needs(fields, 'pattern'),
  run: (asked, { server }) =>
    // Yii takes the name of a style for the style, and converts the date pattern behind it.
    asked.like && asked.from === 'icu' && asked.to === 'php' && isDateStyle(asked.pattern)
      ? new Yii2Dates(server, {}).phpPattern('date', asked.pattern)
      : converted(asked),
  parts: (conversion, setup, result) => ({
    conversion,
    locale: new LocaleUse(contextOf(setup, false, result), undefined),
  }),
}
