/** Says where each field of a date came from in PHP's parser, and what then became of the fields. */
import { DAY, DAY_NAMES, floorDiv, secondsFromWall, wallFromSeconds, type WallTime } from '../../dates/civil.ts'
import { MIDNIGHT, whyInvalid, type Reading } from '../../dates/php/time.ts'
import { offsetText } from '../../dates/zones/offset.ts'
import { capitalize } from '../../support/text.ts'
import { valuesOf, type DateFacts, type FieldValues } from './date-facts.ts'
import type { Adjustment, FieldSource, Outcome } from './steps.ts'
import { fractionFields, isDateField, skippedTime, wallFields, wallText, zoneField } from './wall-times.ts'

/** The fields that the text gave and that still stand, since a `!` resets those before it. */
function standingValues({ tokens, turns }: DateFacts): FieldValues {
  return valuesOf(turns.slice(tokens.lastIndexOf('!') + 1))
}

function overflow(wall: WallTime): Adjustment[] {
  const reason = whyInvalid(wall)
  if (!reason) return []
  const to = wallText(wallFromSeconds(secondsFromWall(wall)))
  return [{ kind: 'overflow', reason: `${capitalize(reason)}, so it overflows`, to }]
}

/** The move that the name of a day makes. Older versions of PHP also read a timestamp as a move from 1970. */
function move({ relative }: Reading['parsedFields'], local: number): Adjustment {
  const to = wallText(wallFromSeconds(local))
  if (relative!.second !== 0) return { kind: 'timestamp', reason: 'This PHP adds the timestamp to those fields', to }
  return { kind: 'weekday', reason: `PHP moves on to the next ${DAY_NAMES[relative!.weekday! % 7]}`, to }
}

export function phpOutcome(facts: DateFacts, reading: Reading): Outcome {
  const { parsedFields, zone } = reading
  const { midnight, withoutFraction } = facts
  const given = standingValues(facts)

  function sourceOf(field: keyof WallTime): FieldSource {
    if (midnight && !isDateField(field)) return 'yii'
    if (given.has(field)) return 'text'
    if (given.has('timestamp')) return 'derived'
    if (parsedFields[field] === undefined) return 'clock'
    return isDateField(field) ? 'epoch' : 'default'
  }

  const wall = midnight ? { ...reading.wall, ...MIDNIGHT } : reading.wall
  const moved = secondsFromWall(reading.moved)
  const local = midnight ? floorDiv(moved, DAY) * DAY : moved
  const instant = midnight ?? withoutFraction ?? reading.instant

  const adjustments = overflow(wall)
  if (local !== secondsFromWall(wall)) adjustments.push(move(parsedFields, local))
  adjustments.push(...skippedTime(local, instant, zone))
  const micros = given.has('micros') ? reading.instant.micros : instant.micros
  if (micros !== instant.micros) adjustments.push({ kind: 'fraction', reason: 'Yii drops the fraction of the second' })

  const fields = [
    ...wallFields(wall, sourceOf),
    ...fractionFields(micros, given.has('micros') ? 'text' : 'clock'),
    zoneField(zone, given.has('zone')),
  ]
  return { fields, adjustments, offset: offsetText(zone.periodAt(instant.seconds).offset) }
}
