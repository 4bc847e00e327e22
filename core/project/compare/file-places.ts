/** All the places of one file: the sites that a scan finds, and the uses of the formatter that have no pattern. */
import { isTyped } from '../../messages/outline.ts'
import { checkLimit } from '../../support/limits.ts'
import { lexPhp } from '../php/tokens/php-lexer.ts'
import { isYiiOnlyByName } from '../scan/disk/file-scan.ts'
import type { SourceFile } from '../scan/disk/source-file.ts'
import { bladeTerms } from '../scan/sites/blade.ts'
import type { Site } from '../scan/sites/site.ts'
import { sitesOf } from '../scan/sites/sites.ts'
import { changesFormatter, FORMATTER_PREFILTER, formatterPlaces, type CallPlace } from './formatter-places.ts'
import type { Action, Place } from './place.ts'

/** Twig's filters that go through intl. A scan finds those with a pattern. */
const TWIG_INTL_FILTER = /\|\s*(?:format_(?:date|time|datetime|currency|\w*number)|localized\w+)\b(?![^|}]*pattern)/g

/** A call of Yii's formatter in Twig, or a grid's column such as `'created_at:datetime'`. */
const TWIG_FORMATTER = /formatter\.(?:as[A-Z]|format\b)|['"][\w.]+:(?:date|time|currency|decimal|integer|percent)/g

/** A call is matched with its site by the offset of its opening bracket. This offset matches no site. */
const NO_BRACKETS = -1

/**
 * What the project does at a site. A message has an action only if it has a typed placeholder, such as `{n, number}`.
 * Yii fills in any other without ICU, and so alike on every server.
 */
function actionOf({ use, literal: { text: pattern } }: Site): Action | undefined {
  if (use.consumer === 'message') {
    return isTyped(pattern) ? { kind: 'message', pattern, language: use.language } : undefined
  }
  // Carbon has its own words for each language, which are the same on every server.
  if (use.consumer === 'carbon') return undefined
  if (use.consumer !== 'yii') {
    return { kind: 'plain', dialect: use.consumer, pattern, reads: Boolean(use.reads), isUtc: use.zone === 'utc' }
  }
  // Where Yii reads a date by a pattern, the site is a validation rule.
  if (use.reads) return { kind: 'rule', type: use.kind, pattern }
  return { kind: 'format', format: [use.kind, pattern], neverIntl: use.neverIntl }
}

function doubtOf({ use }: Site): string | undefined {
  if (use.consumer === 'icu') return 'the call sets its own locale, and only the application’s locale was tried'
  if (use.consumer === 'php' && use.receiver === 'other') return 'its object may not be a date'
  return undefined
}

function placesWithoutPatterns({ text, path, name }: SourceFile, isYii2: boolean | undefined): CallPlace[] {
  if (/\.twig$/i.test(path)) {
    const doubt = 'it is Twig that goes through intl or Yii’s formatter, which is not followed'
    const uses = [...text.matchAll(TWIG_INTL_FILTER), ...text.matchAll(TWIG_FORMATTER)]
    return uses.map(({ index }) => ({ offset: index, brackets: NO_BRACKETS, doubt }))
  }
  if (path.endsWith('.po') || !FORMATTER_PREFILTER.test(text)) return []
  checkLimit('source', text.length, name)
  const terms = /\.blade\.php$/i.test(path) ? bladeTerms(text, name) : lexPhp(text, name).terms
  return formatterPlaces(terms, isYii2)
}

export function placesOf(source: SourceFile, isYii2: boolean | undefined): Place[] {
  // In a project that is known not to be Yii 2's, a call that only has the name of one of Yii's is dropped.
  const sites = sitesOf(source).filter((site) => isYii2 !== false || !isYiiOnlyByName(site))
  const withoutPatterns = placesWithoutPatterns(source, isYii2)
  const ofSites = sites.flatMap((site): Place[] => {
    const action = actionOf(site)
    if (!action) return []
    const offset = site.literal.offsetOf(0)
    // A validation rule is found twice, at the same brackets. The scan's site has its pattern, and this twin has
    // its other options, such as the locale.
    const twin = withoutPatterns.find(({ brackets }) => brackets === site.start)
    if (action.kind !== 'rule' || twin?.action?.kind !== 'rule') return [{ offset, action, doubt: doubtOf(site) }]
    return [{ offset, action: { ...action, locale: twin.action.locale }, doubt: twin.doubt }]
  })
  const siteBrackets = new Set(sites.map(({ start }) => start))
  const others = withoutPatterns.filter(({ brackets }) => !siteBrackets.has(brackets))
  const places: Place[] = [...ofSites, ...others].sort((a, b) => a.offset - b.offset)

  const formats = places.filter(({ action }) => action?.kind === 'format')
  if (formats.length > 0 && changesFormatter(source.text)) {
    for (const place of formats) {
      place.doubt ??= 'its file sets up a formatter, and only the application’s formatter was tried'
    }
  }
  return places
}
