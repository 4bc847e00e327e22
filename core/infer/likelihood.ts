/** How unusual a sequence of fields is. The rules are about neighbours and order; none knows a whole pattern. */
import type { Piece, Role } from './fields.ts'

export interface Step {
  piece: Piece
  /** The literal text before it. */
  before: string
}

const NEVER = Infinity
const DATE: Role[] = ['year', 'month', 'day']
const TIME: Role[] = ['hour', 'minute', 'second']
const isNumber = ({ form }: Piece): boolean => form === 'plain' || form === 'padded'

/** A letter may be part of a word, but a digit is hardly ever literal. */
export const literalCost = (character: string): number =>
  /\p{Nd}/u.test(character) ? NEVER : /\p{L}/u.test(character) ? 0.8 : 0

const timeMarkCost = (mark: string): number =>
  mark === ':' ? 0 : mark === '.' ? 1.2 : mark === '' || /\p{L}/u.test(mark) ? 0.4 : 4

/** The cost of one more field, given those before it. */
export function stepCost(steps: Step[], { piece, before }: Step): number {
  const last = steps.at(-1)?.piece
  const { role } = piece
  if (steps.some((step) => step.piece.role === role)) return NEVER
  const abuts = before === '' && last !== undefined && isNumber(last) && isNumber(piece)
  if (abuts && (piece.form === 'plain' || last.form === 'plain')) return NEVER
  const follows: Partial<Record<Role, () => number>> = {
    minute: () => (last?.role === 'hour' ? timeMarkCost(before) : last ? NEVER : 4),
    second: () => (last?.role === 'minute' ? timeMarkCost(before) : NEVER),
    fraction: () => (last?.role !== 'second' ? NEVER : /^[.,]$/.test(before) ? 0 : 2),
    suffix: () => (last?.role === 'day' && before === '' ? 0 : NEVER),
    // The marks inside a date do not also lead to its time.
    hour: () => (last && DATE.includes(last.role) && /^[/.]$/.test(before) ? 3 : 0),
    zone: () => (steps.some((step) => step.piece.role === 'hour') ? 0 : 3),
  }
  const isDateMark = DATE.includes(role) && last !== undefined && DATE.includes(last.role)
  return piece.cost + (follows[role]?.() ?? 0) + (isDateMark && before === ':' ? 4 : 0)
}

/** `localOrder` is the order of the locale's own short date, such as `day month year`. */
function dateCost(steps: Step[], localOrder: Role[]): number {
  const date = steps.filter(({ piece }) => DATE.includes(piece.role))
  const [year, month, day] = DATE.map((role) => date.find(({ piece }) => piece.role === role)?.piece)
  if (!month)
    return day
      ? year
        ? 6
        : steps.some(({ piece }) => /weekday|suffix/.test(piece.role))
          ? 0.5
          : 3
      : year
        ? year.token.length === 2
          ? 4
          : 1
        : 0
  const order = date.map(({ piece }) => piece.role[0]).join('')
  const isLocal =
    order ===
    localOrder
      .filter((role) => date.some(({ piece }) => piece.role === role))
      .map((role) => role[0])
      .join('')
  const hasShortYear = year?.cost !== undefined && year.cost > 0
  let cost = /^(ydm|myd|dym)$/.test(order) ? 5 : order === 'm' && isNumber(month) ? 3 : 0
  if (order[0] === 'y' && hasShortYear && !isLocal) cost += 1.5
  if (day && month.standsAlone) cost += 1
  if (!day && !month.standsAlone && !isNumber(month)) cost += 0.05
  if (!day && hasShortYear) cost += 0.7
  if (!isNumber(month)) return cost + (day?.form === 'padded' ? 0.3 : 0)

  const marks = date.slice(1).map(({ before }) => before)
  const hasWords = marks.some((mark) => /\p{L}/u.test(mark))
  if (!isLocal && (order[0] !== 'y' || hasShortYear)) cost += 1
  // Nobody puts dots after a leading month, whatever the locale.
  if (order.startsWith('md') && marks[0]!.startsWith('.') && !(isLocal && localOrder[0] === 'year')) cost += 1.5
  if (marks.length === 2 && marks[0] !== marks[1] && !hasWords) cost += 2.5
  if (date.length === 2) cost += marks[0] === '' ? 2 : 1.5
  if (day && day.form !== month.form) cost += 1.5
  return cost + ((month.form === 'plain') === hasWords ? 0 : 0.5)
}

/** What can be told only of a whole sequence. */
export function wholeCost(steps: Step[], localOrder: Role[]): number {
  const pieceOf = (role: Role): Piece | undefined => steps.find(({ piece }) => piece.role === role)?.piece
  const [hour, minute, meridiem, month, weekday] = (['hour', 'minute', 'meridiem', 'month', 'weekday'] as const).map(
    pieceOf,
  )
  if (steps.length === 0 || (pieceOf('epoch') && steps.length > 1)) return NEVER
  let cost = dateCost(steps, localOrder)
  if (Boolean(hour?.isTwelve) !== Boolean(meridiem)) cost += 5
  if (hour && !minute && !meridiem) cost += 3
  if (weekday && month && !isNumber(month) && weekday.form !== month.form) cost += 0.3
  // A date and a time each stand together, and the date mostly first.
  const kinds = steps
    .map(({ piece }) => (DATE.includes(piece.role) ? 'd' : TIME.includes(piece.role) ? 't' : ''))
    .join('')
  if (/d+t+d|t+d+t/.test(kinds)) cost += 2.5
  else if (kinds.includes('td')) cost += 1
  const marks = steps
    .filter(({ piece }) => piece.role === 'minute' || piece.role === 'second')
    .map(({ before }) => before)
  // Four digits by themselves are a year sooner than a time.
  if (marks.length === 1 && marks[0] === '' && !pieceOf('year')) cost += month ? 4 : 1.5
  return cost + (marks.length === 2 && marks[0] !== marks[1] && !/\p{L}/u.test(marks[0]!) ? 2 : 0)
}
