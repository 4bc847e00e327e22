/** Rules on dates as other programs print them, which PHP refuses for one small piece, such as a fraction of a second. */
import type { WrittenField } from '../../../parts/date-pattern.ts'
import type { DateValue } from '../../../parts/parts.ts'
import { attempt, describeValue, FormatlabError, valueSpan } from '../../../support/errors.ts'
import { fix, formatCase, guessUnless, type Diagnostic, type Rule } from '../../rule.ts'
import { isPhp, ZONE_FIELDS } from '../fields.ts'
import { writeValue } from './moments.ts'
import { tryFreeForm, tryPattern } from './tries.ts'

/** The text of the value, if a pattern or PHP's free-form parser has refused it. */
function refusedText(context: DateValue): string | undefined {
  if (context.reader) return context.readByPattern ? undefined : context.text
  return context.freeFormText && !context.readFreeForm ? context.freeFormText : undefined
}

/** Matches the end of JavaScript's `… GMT+0200 (Central European Summer Time)`, or of Java's `…+02:00[Europe/Paris]`. */
const FINAL_BRACKETS = /[([][^()[\]]{0,80}[)\]]\s{0,9}$/

/** Reads another text as the value is read, and says whether it gave a zone. Refused text gives `undefined`. */
function tryInstead(context: DateValue, text: string): { hasZone: boolean } | undefined {
  const { reader, datePattern } = context
  if (reader) return attempt(() => reader.read(text)) && { hasZone: datePattern!.has(ZONE_FIELDS) }
  const reading = tryFreeForm(context, text)
  return reading && { hasZone: reading.parsedFields.zone !== undefined }
}

/** What brackets hold, without the `UTC` before an offset, after which PHP would ignore the offset. */
const zoneInBrackets = (brackets: string): string =>
  brackets
    .trim()
    .slice(1, -1)
    .replace(/^UTC(?=[+-])/, '')

function zoneComment(context: DateValue): Diagnostic | undefined {
  const text = refusedText(context)
  const match = text === undefined ? null : FINAL_BRACKETS.exec(text)
  if (!match) return undefined
  const value = match.input.slice(0, match.index).trimEnd()
  const reading = value === '' ? undefined : tryInstead(context, value)
  if (!reading) return undefined
  const withZone = `${value} ${zoneInBrackets(match[0])}`
  if (!reading.hasZone && tryInstead(context, withZone)?.hasZone) {
    return {
      message: 'The value is refused only because of the way in which its end names the zone.',
      span: valueSpan(match.index, match.input.length),
      fixes: [writeValue(withZone)],
    }
  }
  const advice = reading.hasZone
    ? 'The rest gives the zone, so they can be cut off.'
    : 'If they name the zone, write its offset or its identifier in their place.'
  return {
    message: `The value is refused only because of the brackets at its end. ${advice}`,
    span: valueSpan(match.index, match.input.length),
    fixes: [guessUnless(reading.hasZone, fix('Drop the brackets', { value }))],
  }
}

/** PHP's `u` reads at most this many digits. */
const MICROSECOND_DIGITS = 6
/** Matches a fraction of a second, to the nanosecond, at the start of a text. ISO 8601 allows a comma for the point. */
const LEADING_FRACTION = /^([.,])(\d{1,9})/

/** Matches the fraction after the seconds of a time, anywhere in a text, and captures its digits. */
const FRACTION_OF_TIME = /:\d\d[.,](\d{1,9})/

/** The fields that read the digits of a fraction. Each `?` passes over one digit that PHP has no room for. */
const fractionFields = (digits: string): string => `u${'?'.repeat(Math.max(0, digits.length - MICROSECOND_DIGITS))}`

/** The offset in the text at which the pattern's reader gives up. */
function placeOfRefusal({ reader }: DateValue, text: string): number | undefined {
  try {
    reader!.read(text)
    return undefined
  } catch (error) {
    if (!(error instanceof FormatlabError)) throw error
    return error.span?.start
  }
}

/** Reports a fraction that has more digits than the pattern's `u` or `v` reads, such as the seven of .NET. */
function fractionTooLong(context: DateValue, text: string, field: WrittenField): Diagnostic | undefined {
  const [, digits = ''] = FRACTION_OF_TIME.exec(text) ?? []
  const fields = fractionFields(digits)
  const pattern = context.datePattern!.rewritten([field], () => fields)
  if (!digits || !tryPattern(context, pattern, text)) return undefined
  return {
    message: `The fraction of a second has ${digits.length} digits, which is more than ${field.letter} reads. ${fields} reads it.`,
    span: context.datePattern!.spanOf(field),
    fixes: [context.datePattern!.usePattern(pattern)],
  }
}

function fractionNotInPattern(context: DateValue): Diagnostic | undefined {
  const { reader, datePattern } = context
  const text = reader && refusedText(context)
  if (!text || !isPhp(datePattern!)) return undefined
  const [seconds] = datePattern!.find({ php: 'sU' })
  if (!seconds) return undefined
  const [fractionField] = datePattern!.find({ php: 'uv' })
  if (fractionField) return fractionTooLong(context, text, fractionField)

  const pattern = datePattern!.pattern.text
  const upToSeconds = pattern.slice(0, seconds.end)
  // A final `+` lets PHP stop before the end of the text.
  const secondsEnd = tryPattern(context, `${upToSeconds}+`, text)?.used
  if (secondsEnd === undefined || secondsEnd !== placeOfRefusal(context, text)) return undefined
  const [fraction, mark, digits = ''] = LEADING_FRACTION.exec(text.slice(secondsEnd)) ?? []
  if (!fraction) return undefined

  const fields = mark + fractionFields(digits)
  return {
    message: `The text has a fraction of a second, ${describeValue(fraction)}, and the pattern has no field for it. ${fields} reads it.`,
    span: valueSpan(secondsEnd, secondsEnd + fraction.length),
    fixes: [datePattern!.usePattern(upToSeconds + fields + pattern.slice(seconds.end))],
  }
}

/** Matches the space in `8:15:00.250 PM`, and in SQL Server's `8:15:00:250 PM`. */
const SPACE_AFTER_FRACTION = /(?<=\d:\d\d:\d\d[.:]\d{1,9})\s+(?=[ap]\.?m(?![a-z]))/i

function fractionBeforeMeridiem(context: DateValue, text: string): Diagnostic | undefined {
  const match = SPACE_AFTER_FRACTION.exec(text)
  if (!match) return undefined
  const value = text.replace(SPACE_AFTER_FRACTION, '')
  const meant = tryFreeForm(context, value)
  const read = context.readFreeForm
  // PHP may accept the text all the same, since it takes the letters of "p.m." for military zones.
  const isHarmless = read && (!meant || meant.instant.seconds === read.instant.seconds)
  if (isHarmless) return undefined
  const outcome = read ? 'reads another time' : 'refuses the value'
  return {
    message: `After a fraction of a second, PHP knows AM and PM only without a space, so it ${outcome}.`,
    span: valueSpan(match.index, match.index + match[0].length),
    fixes: meant && [fix('Drop the space', { value })],
  }
}

export const STRAY_TEXT: Rule<DateValue>[] = [
  {
    code: 'zone-comment-in-text',
    severity: 'warning',
    description:
      "The value is refused only because it ends in brackets, as the text of JavaScript's `Date` does with the name of its zone.",
    example: formatCase('Sun Jun 19 2022 08:15:00 GMT+0200 (Central European Summer Time)', 'datetime'),
    check: zoneComment,
  },
  {
    code: 'fraction-not-in-pattern',
    severity: 'warning',
    description:
      'A PHP pattern refuses a text because its seconds have a fraction, for which the pattern has no `u`, or too few digits.',
    example: { op: 'parse', dialect: 'php', pattern: 'Y-m-d H:i:s', value: '2022-06-19 08:15:00.250' },
    check: fractionNotInPattern,
  },
  {
    code: 'fraction-before-am-pm',
    severity: 'warning',
    description:
      'The value has a fraction of a second, a space, and AM or PM. After a fraction, PHP reads those only without the space.',
    example: formatCase('2022-06-19 8:15:00.250 PM', 'datetime'),
    silences: ['text-read-as-zone'],
    check: (context) => (context.freeFormText ? fractionBeforeMeridiem(context, context.freeFormText) : undefined),
  },
]
