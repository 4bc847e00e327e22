/** Finds the names that a reading keeps as text, although they change with the date: "juin" in an English pattern. */
import { matchAt } from '../../support/text.ts'
import type { Name } from '../inference.ts'
import type { Sighting } from '../locales/locale-index.ts'
import { languageOfTag } from '../locales/rarity.ts'
import { isInWord } from '../text.ts'
import { isLinkingWord } from './doubts.ts'
import { isNumber, shapeFinder, type DateField, type Role } from './fields.ts'
import { literalCost, TIME_ROLES } from './likelihood.ts'
import type { PlacedStep, Segmentation } from './search.ts'

const KIND_OF_ROLE: Partial<Record<Role, Name['kind']>> = {
  month: 'month',
  weekday: 'weekday',
  meridiem: 'day period',
  suffix: 'day suffix',
  zoneName: 'time zone',
}
const ROLES_OF_CLOCK: Role[] = [...TIME_ROLES, 'fraction', 'meridiem', 'zone']
const ROLE_OF_LIST: Partial<Record<Sighting['list'], Role>> = { months: 'month', weekdays: 'weekday' }

/** A stand-in costs this much more than its letters as plain text, so it is used only where its role is needed. */
const STAND_IN_COST = 0.5
/** A stand-in for "pm" or "th" costs a little less than two letters, since beside a number these are nothing else. */
const SURE_STAND_IN_COST = 1.55
/** A word this long is hardly anything else in one language if it is a name in another. */
const UNMISTAKABLE_LENGTH = 5

/** AM and PM in all their spellings, such as "p.m.". The German "am" in "10:45 am 14.06." is followed by a number. */
const ANY_MERIDIEM = /(?!am \d\d?\.)[ap]\.?\s?m(?:\.|\b)/iy
/** The endings of an ordinal day in English, French, Spanish and Portuguese. */
const ANY_SUFFIX = /st|nd|rd|th|er|[º°ª]/iy
/** The abbreviation of a zone such as CET, or a zone's name in brackets as JavaScript prints it. */
const ZONE_NAME = /\b(?!GMT)[A-Z]{2,4}T\b|(?<=^\s\()\p{L}[^()]*\s[^()]*(?=\))/u

const standIn = (role: Role, form: DateField['form'], cost: number, find: DateField['find']): DateField => ({
  token: '',
  role,
  form,
  cost,
  isKept: true,
  find: (example, at) => find(example, at).map(({ end }) => ({ end })),
})

/** The sightings of months and weekdays, each only once. Names with digits, such as 3月, are left to the numeric fields. */
function sightedNames(sightings: Sighting[]): Sighting[] {
  const names = sightings.filter(({ list, text }) => ROLE_OF_LIST[list] && !/\p{Nd}/u.test(text))
  return [...new Map(names.map((name) => [`${name.list} ${name.start} ${name.end}`, name])).values()]
}

/**
 * Fields that stand in for names of any locale. They let the numbers around a name take their right roles, so that
 * "14 juin 2022" reads in English as `d 'juin' y`, and not as `H 'juin' mmss`.
 */
export function standInFields(sightings: Sighting[]): DateField[] {
  const costOf = (text: string): number => [...text].reduce((cost, letter) => cost + literalCost(letter), STAND_IN_COST)
  const distinct = new Map(sightedNames(sightings).map((name) => [`${name.list} ${name.text}`, name]))
  const names = [...distinct.values()].map(({ list, text }) =>
    standIn(ROLE_OF_LIST[list]!, 'long', costOf(text), (example, at) =>
      example.text.startsWith(text, at) ? [{ end: at + text.length }] : [],
    ),
  )
  const meridiem = standIn('meridiem', 'other', SURE_STAND_IN_COST, shapeFinder(ANY_MERIDIEM))
  const suffix = standIn('suffix', 'other', SURE_STAND_IN_COST, shapeFinder(ANY_SUFFIX))
  return [...names, meridiem, suffix]
}

/** The names among some steps. Numbers are no names, even where they stand for a month or a weekday. */
export function namesIn(steps: PlacedStep[], example: string): Name[] {
  return steps.flatMap(({ field, start, end }) => {
    const kind = KIND_OF_ROLE[field.role]
    const text = example.slice(start, end)
    return kind && /\P{Nd}/u.test(text) ? { kind, text, start } : []
  })
}

/** The example with spaces in place of what the fields print. */
export function fixedTextOf({ steps }: Segmentation, example: string): string {
  let fixed = example
  for (const { field, start, end } of steps) {
    if (!field.isKept) fixed = fixed.slice(0, start) + ' '.repeat(end - start) + fixed.slice(end)
  }
  return fixed
}

/** The names in the literal text after a number: a day's suffix, a zone, or an AM that does not go with the hour. */
function namesAfterNumbers({ steps, rest }: Segmentation): Name[] {
  return steps.flatMap(({ field, end }, place): Name[] => {
    const after = steps[place + 1]?.before ?? rest
    const suffix = isNumber(field) ? matchAt(ANY_SUFFIX, after, 0)?.[0] : undefined
    if (suffix && !isInWord(after, suffix.length)) return [{ kind: 'day suffix', text: suffix, start: end }]
    if (!ROLES_OF_CLOCK.includes(field.role)) return []
    const meridiem = place === steps.length - 1 ? /(?<=^\s?)[ap]\.?m\b\.?/i.exec(after) : undefined
    if (meridiem) return [{ kind: 'day period', text: meridiem[0], start: end + meridiem.index }]
    const zone = ZONE_NAME.exec(after)
    return zone ? [{ kind: 'time zone', text: zone[0], start: end + zone.index }] : []
  })
}

/** Adds the names that lie wholly in `fixedText`, and that do not overlap a name which is already there. */
export function withKeptNames(kept: Name[], others: Name[], fixedText: string): Name[] {
  const all = [...kept]
  const endOf = ({ start, text }: Name): number => start + text.length
  for (const name of others) {
    const overlaps = all.some((other) => other.start < endOf(name) && name.start < endOf(other))
    if (!overlaps && fixedText.startsWith(name.text, name.start)) all.push(name)
  }
  return all.sort((a, b) => a.start - b.start)
}

/** Whether a word can hardly be anything but a name in a pattern of this language. */
function isUnmistakable({ text, locale }: Sighting, language: string): boolean {
  if (text.length >= UNMISTAKABLE_LENGTH) return true
  if (text.length === 1 || isLinkingWord(text)) return false
  // English names turn up in any language, but "sun" and "may" in lower case are ordinary words.
  return languageOfTag(locale) === 'en' ? /^[A-Z]/.test(text) : languageOfTag(locale) === language
}

export function keptNamesOf(reading: Segmentation, example: string, sightings: Sighting[], locale: string): Name[] {
  const standIns = namesIn(
    reading.steps.filter(({ field }) => field.isKept),
    example,
  )
  const unmistakable = sightings.filter((sighting) => isUnmistakable(sighting, languageOfTag(locale)))
  const sighted = sightedNames(unmistakable).map(({ list, text, start }): Name => ({
    kind: list === 'months' ? 'month' : 'weekday',
    text,
    start,
  }))
  return withKeptNames(standIns, [...namesAfterNumbers(reading), ...sighted], fixedTextOf(reading, example))
}
