/** The rule on pieces of a value that PHP takes for a time zone, although they are none. */
import type { DateValue } from '../../../parts/parts.ts'
import { valueSpan } from '../../../support/errors.ts'
import { formatCase, type Diagnostic, type Rule } from '../../rule.ts'

/** Matches a range of times such as `10:00-11:00` at the end of a text, and captures the two hours. */
const TIME_RANGE = /(?<![\dT:])(\d\d?):\d\d ?- ?(\d\d?):\d\d\s*$/
/** Matches digits that hang on a date by dashes, as in `2024-03-05-10-30` and `2024-March-05`. */
const DASHED_TAIL = /(?<=\w)(?:-\d{1,4}){1,3}\s*$/

function rangeAsOffset(text: string, offset: string): Diagnostic | undefined {
  const match = TIME_RANGE.exec(text)
  // A range ends after it starts. In `10:00-05:00` the offset is meant.
  if (!match || Number(match[2]) < Number(match[1])) return undefined
  return {
    message: `PHP reads no range of times. It takes the second time for the offset ${offset} from UTC.`,
    span: valueSpan(match.index, text.length),
  }
}

function falseZone({ freeFormText: text = '', readFreeForm, wholeValueSpan }: DateValue): Diagnostic | undefined {
  const { zone, hour } = readFreeForm?.parsedFields ?? {}
  if (!zone) return undefined
  // Of the military zones, only `Z` is in common use.
  const isMilitary = zone.kind === 'abbreviation' && zone.name.length === 1 && zone.name !== 'Z'
  if (isMilitary) {
    const message = `PHP takes the letter ${zone.name} for a military time zone, so it accepts this text and may shift the time.`
    return { message, span: wholeValueSpan }
  }
  if (zone.kind !== 'offset') return undefined
  if (hour !== undefined) return rangeAsOffset(text, zone.name)
  if (!DASHED_TAIL.test(text)) return undefined
  const message = `PHP takes the digits after the dash for the offset ${zone.name} from UTC. Write the date as in 2024-03-05 10:30.`
  return { message, span: wholeValueSpan }
}

export const FALSE_ZONES: Rule<DateValue>[] = [
  {
    code: 'text-read-as-zone',
    severity: 'warning',
    description:
      'PHP takes a piece of the value for a time zone: a stray letter, the end of a range such as `10:00-11:00`, or a time that is written with dashes.',
    example: formatCase('2024-03-05 10:00-11:00', 'datetime'),
    check: falseZone,
  },
]
