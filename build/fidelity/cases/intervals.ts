/** Draws cases for `DateInterval::format()`. */
import type { Case } from '../../../core/index.ts'
import { intervalFields } from '../../../core/patterns/interval.ts'
import type { Random } from '../../../test/support/random.ts'
import { recentTimestamp, withBlanks, words, type Drawing } from './drawing.ts'

const DAY = 86_400
const PIECES = [...Object.keys(intervalFields), ...words('%a %a %d %h %% %z %é % days')]

/** The pattern is long, so that most cases show most of the interval. */
function intervalPattern(random: Random): string {
  return random.some(4, 12, () => random.pick(PIECES) + random.pick([' ', ':', ''])).join('')
}

/** A period such as `P1Y3WT90M`. A few amounts are past what an `int` holds. */
function period(random: Random): string {
  const amount = (): number =>
    random.pick([random.int(0, 12), random.int(0, 12), random.int(0, 400), random.int(0, 9e9)])
  const amounts = (letters: string): string =>
    [...letters].map((letter) => (random.chance(0.4) ? amount() + letter : '')).join('')
  const time = amounts('HMS')
  return `P${amounts('YMWD')}${time && `T${time}`}`
}

/** Most distances are near whole days and months, where a field borrows from the next. */
function distance(random: Random): number {
  const nearWholeDays = (days: number): number => days * DAY + random.pick([0, random.int(-7200, 7200)])
  return random.pick([
    random.int(0, 7200),
    nearWholeDays(random.int(1, 3)),
    nearWholeDays(random.int(27, 62)),
    nearWholeDays(random.int(100, 800)),
    random.int(0, 1e9),
  ])
}

/** Two dates. Most are in the server's zone, and the others name an offset, an abbreviation or a zone of their own. */
function twoDates({ random, zones }: Drawing): string {
  function dateText(timestamp: number): string {
    const wallTime = new Date(timestamp * 1000).toISOString().slice(0, 'yyyy-MM-ddTHH:mm:ss'.length)
    const fraction = random.chance(0.2) ? `.${random.int(0, 999_999)}` : ''
    const zone = random.pick(withBlanks(12, ['Z', '+02:00', '-09:30', ' CEST', ` ${random.pick(zones)}`]))
    return wallTime + fraction + zone
  }
  const from = recentTimestamp(random)
  return `${dateText(from)} / ${dateText(from + random.pick([1, -1]) * distance(random))}`
}

function intervalValue(drawing: Drawing): Case['value'] {
  const { random } = drawing
  if (random.chance(0.75)) return twoDates(drawing)
  return random.chance(0.5) ? period(random) : { $interval: period(random), invert: random.chance(0.5) }
}

export function renderInterval(drawing: Drawing): Case {
  const { random, zones } = drawing
  const config = { timeZone: random.pick(zones) }
  return { op: 'render', dialect: 'interval', pattern: intervalPattern(random), config, value: intervalValue(drawing) }
}
