/** The kinds of case that are drawn at random and put to a real PHP. */
import type { Case, Config } from '../../../core/index.ts'
import { seeded } from '../../../test/support/random.ts'
import { namedStyle, otherCalendar, relativeTime, renderIcuDate, renderIcuZone, renderPhpDate } from './dates.ts'
import type { Drawing, Target } from './drawing.ts'
import { freeFormText } from './free-form.ts'
import { renderInterval } from './intervals.ts'
import { branchingMessage, dateSkeleton, numberSkeleton } from './messages.ts'
import { numberStyle, numberWithoutIntl, renderIcuNumber, spelledNumber } from './numbers.ts'
import { parseIcuDate, parseIcuDateLeniently, parseIcuNumber, parsePhpDate } from './parsing.ts'

export interface Kind {
  name: string
  /** What answers such a case: PHP alone, intl's formatters of dates and numbers, or intl's `MessageFormatter`. */
  answeredBy: 'php' | 'intl' | 'messages'
  draw: (drawing: Drawing) => Case | Promise<Case>
}

export const KINDS: Kind[] = [
  { name: 'render php', answeredBy: 'php', draw: renderPhpDate },
  { name: 'render icu', answeredBy: 'intl', draw: renderIcuDate },
  { name: 'render icu zones', answeredBy: 'intl', draw: renderIcuZone },
  { name: 'render icu-number', answeredBy: 'intl', draw: renderIcuNumber },
  { name: 'render interval', answeredBy: 'php', draw: renderInterval },
  { name: 'parse php', answeredBy: 'php', draw: parsePhpDate },
  { name: 'parse icu', answeredBy: 'intl', draw: parseIcuDate },
  { name: 'parse icu leniently', answeredBy: 'intl', draw: parseIcuDateLeniently },
  { name: 'parse icu-number', answeredBy: 'intl', draw: parseIcuNumber },
  { name: 'free-form text', answeredBy: 'php', draw: freeFormText },
  { name: 'relative time', answeredBy: 'php', draw: relativeTime },
  { name: 'named styles', answeredBy: 'intl', draw: namedStyle },
  { name: 'calendars', answeredBy: 'intl', draw: otherCalendar },
  { name: 'number styles and options', answeredBy: 'intl', draw: numberStyle },
  { name: 'numbers without intl', answeredBy: 'php', draw: numberWithoutIntl },
  { name: 'spelled numbers', answeredBy: 'intl', draw: spelledNumber },
  { name: 'message branches', answeredBy: 'messages', draw: branchingMessage },
  { name: 'number skeletons', answeredBy: 'messages', draw: numberSkeleton },
  { name: 'date skeletons', answeredBy: 'messages', draw: dateSkeleton },
]

export interface Sample {
  seed: number
  /** The number of cases of each kind. */
  count: number
}

/** Draws cases of one kind. Each names the target's server in its config, so that it can be run by itself. */
export async function drawCases(kind: Kind, target: Target, { seed, count }: Sample): Promise<Case[]> {
  const drawing = { ...target, random: seeded(seed) }
  const cases: Case[] = []
  while (cases.length < count) {
    const input = await kind.draw(drawing)
    cases.push({ ...input, config: { ...target.config, ...input.config } as Config })
  }
  return cases
}
