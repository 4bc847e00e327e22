/** What the notice of pasted code says about guesses, and about where the code prints otherwise than the Playground. */
import { sampleParams } from '../../core/entries/cases.ts'
import { serverOf } from '../../core/entries/config.ts'
import type { Snippet, SnippetPattern } from '../../core/entries/snippets.ts'
import { dateConstantNamed } from '../../core/entries/tables.ts'
import type { Config } from '../../core/index.ts'

type PlainUse = Exclude<SnippetPattern['use'], { consumer: 'message' | 'yii' }>

/** Matches the calls of WordPress and Carbon that take PHP's letters, but print names in the site's language. */
const TRANSLATING_CALL =
  /\b(date_i18n|wp_date|mysql2date|(?:get_)?(?:the|comment)\w*_(?:date|time)|translatedFormat)\s*\(/

const RULE_LIMIT = /['"](?:min|max)['"]\s*=>/

function plainRemarks(use: PlainUse, code: string): string[] {
  const remarks: string[] = []
  if (use.receiver) remarks.push('It is a guess that format() is called on a DateTime.')
  if (use.doubt) remarks.push(use.doubt)
  if (use.zone === 'utc') remarks.push('This code prints in UTC, and the Playground in the zone that is set.')
  const [, translatingCall] = TRANSLATING_CALL.exec(code) ?? []
  if (translatingCall) remarks.push(`${translatingCall}() also translates the names of months and days.`)
  return remarks
}

export function patternRemarks({ text, use }: SnippetPattern, { params }: Snippet, code: string): string[] {
  if (use.consumer === 'message') {
    const unread = [...sampleParams(text).keys()].filter((name) => !Object.hasOwn(params, name))
    return unread.length > 0 ? [`The value of ${unread.join(' and ')} is not the code’s.`] : []
  }
  if (dateConstantNamed(text)) {
    return ['The Playground takes that name for a constant, but in quotes it is only letters.']
  }
  if (use.consumer !== 'yii') return plainRemarks(use, code)
  if (use.reads && RULE_LIMIT.test(code)) return ['The Playground does not check the rule’s min and max.']
  return use.neverIntl ? ['The format is a guess, and this code may print the pattern without intl.'] : []
}

/** A paste leaves the bar alone, so it names each setting of the code that the bar does not share. */
export function settingRemarks({ settings }: Snippet, config: Config): string[] {
  const { locale, timeZone } = serverOf(config)
  const inUse = { locale, zone: timeZone, calendar: undefined }
  const spelling = (name: string | undefined): string | undefined => name?.replaceAll('_', '-')
  return settings.flatMap(({ name, value }) => {
    if (value !== undefined && spelling(value) === spelling(inUse[name])) return []
    const ownSetting = value === undefined ? `a ${name} of its own` : `the ${name} ${value}`
    return `The code has ${ownSetting}, but the Playground uses ${inUse[name] ?? 'the config’s'}.`
  })
}
