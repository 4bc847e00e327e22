/** A locale's rules: for plurals, for periods of the day, and for spelling numbers. */
import type { Resource, Table } from '../resource-file.ts'
import { at, entriesOf, mapTable, type Section } from '../tables.ts'
import type { LocaleView } from './view.ts'

const HOURS_PER_DAY = 24

/** Looks a locale up in a bundle that lists the rules of all locales. ICU drops subtags until `index` has the name. */
function listedRules({ icu, locale }: LocaleView, bundle: string, index: string): Resource | undefined {
  const table = icu.bundle(bundle)
  for (let name = locale; name; name = name.replace(/_?[^_]*$/, '')) {
    const ruleSet = at(table, index, name)
    if (ruleSet !== undefined) return at(table, 'rules', ruleSet as string)
  }
  return undefined
}

/** The condition of each plural category, without the samples that follow its `@`. `other` has no condition. */
function pluralRules(view: LocaleView, index: string): Section {
  return mapTable<string>(listedRules(view, 'plurals', index), (rule) => rule.replace(/@.*/, '').trim() || undefined)
}

/** The hours of a time such as `06:00`, or of a list of such times. */
const hoursOf = (times: Resource | undefined): number[] =>
  [times].flat().map((time) => parseInt(time as string) % HOURS_PER_DAY)

/** The period that each hour of the day is in, such as `morning1`, and whether the locale has a word for noon. */
function dayPeriods(view: LocaleView): Section {
  const periods = listedRules(view, 'dayPeriods', 'locales')
  if (!periods) return {}
  const periodAt: string[] = []
  for (const [period, { from, before }] of entriesOf<Table>(periods)) {
    // Noon and midnight are moments, and have no start.
    if (from === undefined) continue
    const ends = hoursOf(before)
    for (const start of hoursOf(from)) {
      let hour = start
      do {
        periodAt[hour] = period
        hour = (hour + 1) % HOURS_PER_DAY
      } while (!ends.includes(hour))
    }
  }
  return { hours: periodAt.join(' '), noon: at(periods, 'noon') ? true : undefined }
}

/**
 * The locale whose rule sets spell numbers. For a language without rule sets, ICU falls back to the server's default
 * locale, which is English. From ICU 72 on, a locale in a script other than its language's default gets the rule sets
 * of the root locale.
 */
function spellingLocale({ icu, locale, chain }: LocaleView): string {
  const inheritsFromLanguage = chain.some((name) => name !== 'root' && !name.includes('_'))
  const hasOnlyRoot = icu.chain('rbnf/', locale).length === 1
  const fallsToDefault = inheritsFromLanguage || (icu.release < 72 && locale !== 'root')
  return hasOnlyRoot && fallsToDefault ? 'en' : locale
}

/** Matches the rule set that only serves lenient parsing. */
const LENIENT_PARSE = /%%lenient-parse:.*?;(?=%|$)/s

export function rules(view: LocaleView): Section {
  const source = spellingLocale(view)
  const ruleSets = (kind: string): string => {
    const lines = [view.icu.get('rbnf/', source, `RBNFRules/${kind}`)].flat()
    return lines.join('').replace(LENIENT_PARSE, '')
  }
  return {
    cardinal: pluralRules(view, 'locales'),
    ordinal: pluralRules(view, 'locales_ordinals'),
    ...dayPeriods(view),
    spellout: ruleSets('SpelloutRules'),
    digitsOrdinal: ruleSets('OrdinalRules'),
    duration: ruleSets('DurationRules'),
    numberingSystems: ruleSets('NumberingSystemRules'),
  }
}
