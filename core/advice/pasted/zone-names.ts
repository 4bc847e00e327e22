/** The rule on a time zone that the server refuses as it is spelt. */
import type { DateValue } from '../../parts/parts.ts'
import { attempt } from '../../support/errors.ts'
import { EXAMPLE_TIME } from '../dates/fields.ts'
import { fix, formatCase, type Rule } from '../rule.ts'

/** ICU and PHP each have their own list, and a case that uses intl needs a name that is in both. */
function isKnown({ server, withIntl }: DateValue, name: string): boolean {
  if (!attempt(() => server.phpZones.get(name))) return false
  return !withIntl || attempt(() => server.icuZones.get(name)) !== undefined
}

/** Matches an offset such as `UTC+2` or `-03:30`, and captures its sign, its hours and its minutes. */
const OFFSET = /^(?:UTC|GMT)? ?([+-])(\d\d?)(?::?(\d\d))?$/i

/** An offset in the one form that both ICU and PHP read, such as `GMT+02:00`. */
function asCommonOffset(name: string): string | undefined {
  const [, sign, hours, minutes = '00'] = OFFSET.exec(name.trim()) ?? []
  return hours && `GMT${sign}${hours.padStart(2, '0')}:${minutes}`
}

/** The zone that differs from `name` only in letter case, in spaces for underscores, or in naming the continent. */
function spellingOf({ server }: DateValue, name: string): string | undefined {
  const wanted = name.trim().replaceAll(' ', '_').toLowerCase()
  const matches = server.phpZones.identifiers.filter((id) => `/${id.toLowerCase()}`.endsWith(`/${wanted}`))
  return matches.length === 1 ? matches[0] : undefined
}

export const ZONE_NAMES: Rule<DateValue>[] = [
  {
    code: 'refused-time-zone',
    severity: 'warning',
    description:
      'The case fails, and the server does not know `timeZone` as it is spelt. PHP takes a name in any letter case, but ICU does not.',
    example: formatCase(EXAMPLE_TIME, 'datetime', { timeZone: 'europe/berlin' }),
    // These would reason about the refused zone, and offer it in their fixes.
    silences: ['input-assumed-utc', 'day-shifted-by-zone', 'relative-day-in-other-zone', 'ambiguous-zone-abbreviation'],
    check: (context) => {
      const { output, value, server } = context
      if (output || value === null || isKnown(context, server.timeZone)) return undefined
      const timeZone = asCommonOffset(server.timeZone) ?? spellingOf(context, server.timeZone)
      if (!timeZone || !isKnown(context, timeZone)) {
        return { message: 'The server refuses this timeZone. Give a name such as Europe/Berlin.' }
      }
      return {
        message: `The server takes this zone only when it is spelt ${timeZone}.`,
        fixes: [fix(`Set timeZone to ${timeZone}`, { config: { timeZone } })],
      }
    },
  },
]
