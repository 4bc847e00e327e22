/** Times of day that are written in a way that no clock shows. */
import { pad2 } from '../../../dates/civil.ts'
import type { DatePattern, WrittenField } from '../../../parts/date-pattern.ts'
import { formatCase, type Rule } from '../../rule.ts'
import { each, HOURS, isPhp, MOMENT, written } from '../fields.ts'
import { slipFindings } from './slips.ts'

/** Times that stand in the pattern as text. */
const fixedTimes = ({ pattern }: DatePattern): WrittenField[] =>
  [...pattern.text.matchAll(/(?<![\d:+-])\d{1,3}:\d{1,3}(?::\d{1,3})?(?![\d:])/g)].map(({ 0: letter, index }) => ({
    letter,
    count: 1,
    start: index,
    end: index + letter.length,
  }))

const partsOf = ({ letter }: WrittenField): string[] => letter.split(':')

/** A lone 0 is as good as 00, but a lone 9 has lost a digit. */
function isMistyped(time: WrittenField): boolean {
  const [hour = '', ...rest] = partsOf(time)
  return Number(hour) > 24 || hour.length > 2 || rest.some((part) => !/^([0-5]\d|0)$/.test(part))
}

function mended(time: WrittenField): string {
  const [hour = 0, ...rest] = partsOf(time).map(Number)
  return [Math.min(hour, 23), ...rest.map((part) => (hour >= 23 ? 59 : Math.min(part, 59)))].map(pad2).join(':')
}

/** What follows each field of a clock after a colon. */
const NEXT_ON_CLOCK = {
  php: [
    { letters: HOURS.php, next: 'i' },
    { letters: 'i', next: 's' },
  ],
  icu: [
    { letters: HOURS.icu, next: 'mm' },
    { letters: 'm', next: 'ss' },
  ],
}

/** The fields that are mistaken for those of a clock. The month after the hour, and ICU's S, have rules of their own. */
const MISTAKEN = { php: 'imns', icu: 'Mms' }

/** Each field that stands in the place of a minute or a second and is another, with what belongs there. */
function outOfOrder(s: DatePattern): Map<WrittenField, string> {
  const { text, dialect } = s.pattern
  const misplaced = new Map<WrittenField, string>()
  let expected: string | undefined
  for (const [index, field] of s.fields.entries()) {
    const isJoined = text.slice(s.fields[index - 1]?.end, field.start) === ':'
    const place = isJoined && MISTAKEN[dialect].includes(field.letter) ? expected : undefined
    if (place && place[0] !== field.letter) misplaced.set(field, place)
    const letter = place?.[0] ?? field.letter
    // A clock starts with its hour, so i:s alone says nothing.
    const isOnClock = place !== undefined || HOURS[dialect].includes(letter)
    expected = isOnClock ? NEXT_ON_CLOCK[dialect].find(({ letters }) => letters.includes(letter))?.next : undefined
  }
  return misplaced
}

export const CLOCKS: Rule<DatePattern>[] = [
  {
    code: 'clock-out-of-order',
    severity: 'warning',
    description: 'After the hour and a colon, a field is not the minute, or after the next colon not the second.',
    example: formatCase(MOMENT, ['time', 'php:H:s:i']),
    isGuess: true,
    check: (s) => {
      const misplaced = outOfOrder(s)
      const isMonthForMinutes = (field: WrittenField): boolean =>
        field.letter === (isPhp(s) ? 'm' : 'M') && misplaced.get(field)![0] !== 's'
      const fields = [...misplaced.keys()]
      const message = (field: WrittenField): string =>
        `${written(field)} stands where a clock has its ${misplaced.get(field)![0] === 's' ? 'seconds' : 'minutes'}, which are ${misplaced.get(field)}.`
      return !fields.every(isMonthForMinutes) && each(s, fields, message, (field) => misplaced.get(field)!)
    },
  },
  {
    code: '24-hour-with-am-pm',
    severity: 'warning',
    description: 'The pattern has AM or PM, and only a 24-hour field.',
    example: formatCase(MOMENT, ['time', 'php:H:i a']),
    check: (s) => {
      const markers = s.find({ icu: 'a', php: 'aA' })
      if (markers.length === 0 || s.has({ icu: 'hK', php: 'gh' })) return false
      const spaced = markers.map((marker) => ({
        ...marker,
        start: marker.start - (s.pattern.text[marker.start - 1] === ' ' ? 1 : 0),
      }))
      return slipFindings(s, {
        fields: s.find({ icu: 'Hk', php: 'GH' }),
        message: (field) => `${written(field)} counts to 24, and the pattern has AM or PM as well: 15:42 PM.`,
        write: ({ letter, count }) => (letter === 'G' ? 'g' : 'h'.repeat(count)),
        alternative: () => s.rewritten(spaced, () => ''),
      })
    },
  },
  {
    code: 'unpadded-minutes',
    severity: 'warning',
    description:
      'An ICU pattern prints the minutes with a single `m` after the hour. It is a note in a date that pads nothing.',
    example: formatCase('2023-08-17 15:05:09', ['time', 'H:m']),
    check: (s) => {
      if (isPhp(s) || !s.prints) return false
      const follows = (i: number, letters: string): boolean =>
        i > 0 &&
        letters.includes(s.fields[i - 1]!.letter) &&
        /^[:.]?$/.test(s.pattern.text.slice(s.fields[i - 1]!.end, s.fields[i]!.start))
      const short = s.fields.filter(
        ({ letter, count }, i) =>
          count === 1 && (letter === 'm' ? follows(i, HOURS.icu) : letter === 's' && follows(i, 'm')),
      )
      const message = (): string => 'A single m has no leading zero, so five past three prints as 15:5.'
      const found = slipFindings(s, { fields: short, message, write: ({ letter }) => letter + letter })
      // In a date without any zeros, such as d/M/y H:m, that may be the intention.
      const isBare = s.has({ icu: 'd' }) && s.fields.every(({ count }) => count === 1)
      return found
        .filter((_, i) => short[i]!.letter === 'm')
        .map((finding) => (isBare ? { ...finding, severity: 'note' } : finding))
    },
  },
  {
    code: 'time-in-parse-pattern',
    severity: 'warning',
    description: 'A pattern for reading has a time such as `00:00` as text.',
    example: { op: 'parse', dialect: 'php', pattern: 'd.m.Y 00:00', value: '17.08.2023' },
    isGuess: true,
    silences: ['mistyped-fixed-time', 'parse-fills-from-now'],
    check: (s) => {
      const times = s.prints || s.has(HOURS) ? [] : fixedTimes(s)
      if (times.length === 0) return false
      const rest = s
        .rewritten(times, () => '')
        .replace(/(\\T|'T'|[ '])+$/, (end) => (end.split("'").length % 2 ? '' : "'"))
      return {
        message: `${times[0]!.letter} does not set the time: it is text that must be there to be read. ${isPhp(s) ? 'A ! at the start sets midnight.' : 'Without it the time is midnight.'}`,
        span: s.spanOf(times[0]),
        fix: s.usePattern(isPhp(s) && !/[!|]/.test(rest) ? `!${rest}` : rest),
      }
    },
  },
  {
    code: 'mistyped-fixed-time',
    severity: 'warning',
    description: 'The pattern has a time as text that lacks a digit, or that no clock shows.',
    example: formatCase(MOMENT, ['date', 'php:Y-m-d 23:9:59']),
    isGuess: true,
    check: (s) =>
      each(
        s,
        fixedTimes(s).filter(isMistyped),
        (time) => `${time.letter} looks like a slip for ${mended(time)}.`,
        mended,
      ),
  },
]
