/** Draws text for `new DateTime()`: a date in a form that PHP knows, and up to two phrases such as `next monday`. */
import { evaluate, type Case } from '../../../core/index.ts'
import type { Random } from '../../../test/support/random.ts'
import { widerTimestamp, withBlanks, words, type Drawing } from './drawing.ts'

const DATES = [
  ...['Y-m-d', 'n/j/Y', 'n/j/y', 'j.n.Y', 'd.m.y', 'd-m-Y', 'Y/m/d', 'Ymd', 'j F Y', 'F jS, Y', 'M j Y', 'd-M-y'],
  ...['M-d-Y', 'Y-M-d', 'D, d M Y', 'F Y', 'Y F', 'Y-m', 'y-m-d', 'o-\\WW-N', 'o\\WW', 'Y.z', 'l, jS F Y'],
]
const TIMES = withBlanks(2, [
  ...['H:i', 'H:i:s', 'g:i A', 'ga', 'g.i.s a', 'H:i:s.u', '\\THis', '\\n\\o\\o\\n'],
  ...['H:i:s T', 'H:i e', 'H:i:sP', 'H:i:s O', 'H:i \\G\\M\\T+2'],
])
/** Standard forms that hold both the date and the time. */
const DATETIMES = [
  ...['c', 'r', '@U', '@U.v', 'Y-m-d\\TH:i:s.vp', 'Ymd\\THis', 'd/M/Y:H:i:s O', 'Y:m:d H:i:s'],
  ...['D M j H:i:s T Y', 'YmdHis', 'D M d Y H:i:s \\G\\M\\TO'],
]
const UNITS = [
  ...words('sec seconds min minutes hour hours day days weekday weekdays'),
  ...words('week weeks fortnight month months year years'),
]

function relativePhrase(random: Random): string {
  const unit = random.pick(UNITS)
  const day = random.pick(words('monday Tue wednesday thurs Friday sat sunday'))
  const which = random.pick(words('next last this previous'))
  return random.pick([
    `+${random.int(0, 40)} ${unit}`,
    `+${random.int(0, 9000)} hours`,
    `-${random.int(0, 40)} ${unit}`,
    `${random.int(1, 99)} ${unit} ago`,
    `${which} ${unit}`,
    `${which} ${day}`,
    day,
    `${day} ${which} week`,
    `${random.pick(words('first last'))} day of ${which} month`,
    `${random.pick(words('first second fifth last'))} ${day} of ${which} month`,
    random.pick(words('today midnight tomorrow yesterday noon now')),
    `back of ${random.int(1, 11)}pm`,
  ])
}

export async function freeFormText({ random, zones }: Drawing): Promise<Case> {
  const pattern = random.chance(0.2) ? random.pick(DATETIMES) : `${random.pick(DATES)} ${random.pick(TIMES)}`
  const config = { timeZone: random.pick(zones) }
  const printing: Case = { op: 'render', dialect: 'php', pattern, config, value: widerTimestamp(random) }
  const { result: date } = await evaluate(printing, { advice: false })
  const phrases = random.some(0, 2, () => relativePhrase(random))
  // Yii tries a number and two patterns of its own first. The space and the comma keep the text from matching them.
  const value = ` ${[date, ...phrases].join(' ')},`
  return { op: 'format', format: ['timestamp'], config: { defaultTimeZone: random.pick(zones) }, value }
}
