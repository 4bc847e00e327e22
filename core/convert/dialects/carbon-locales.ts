/** Carbon's `isoFormat()` in a locale other than English, where its macros and its ordinals print something else. */
import { chunks } from '#data'
import { row, rowOfToken, type Dialect, type Row } from '../../patterns/dialect.ts'
import { own } from '../../support/names.ts'
import { carbon, carbonWith } from './carbon.ts'

/** The pattern that each macro stands for, and that `Do` does. That of `Do` is empty where no pattern prints it. */
export type CarbonLocale = Record<string, string>

let locales: Record<string, CarbonLocale> | undefined

/** Starts to load the locales. It returns `undefined` if they are loaded already. */
export function loadCarbonLocales(): Promise<void> | undefined {
  if (locales) return undefined
  return chunks.carbon?.().then((module) => {
    locales = (module.default as { carbon: Record<string, CarbonLocale> }).carbon
  })
}

/** A locale's name and those of its parents: `zh_Hant_TW`, `zh_Hant` and `zh`. */
export function carbonChain(locale: string): string[] {
  const subtags = locale.split(/[-_]/)
  return subtags.map((_, dropped) => subtags.slice(0, subtags.length - dropped).join('_'))
}

/** The rows of the ordinals, such as `Do`, and of the tokens that ask for the locale's numerals, such as `OD`. */
function wordRows(locale: string, ordinalDay: string): Record<string, Row> {
  if (ordinalDay === 'Do') return {}
  const rows: Record<string, Row> = {}
  for (const [token, { field }] of Object.entries(carbon.fields)) {
    if (field?.style === 'ordinal') rows[token] = row(field.unit, 1, { altered: `with the suffixes of ${locale}` })
    if (token.startsWith('O')) rows[token] = { field, altered: `in the numerals of ${locale}` }
  }
  return ordinalDay === '' ? rows : { ...rows, Do: { expands: ordinalDay } }
}

/** Carbon's dialect in a locale. It is the English one until the locales are loaded, and for a locale that Carbon lacks. */
export function carbonIn(locale: string): Dialect {
  const layers = carbonChain(locale)
    .map((name) => own(locales, name))
    .filter((layer) => layer !== undefined)
  if (layers.length === 0) return carbon
  const { Do: ordinalDay = '', ...macros } = Object.assign({}, ...layers.toReversed()) as CarbonLocale
  const rows = wordRows(locale, ordinalDay)
  const withWords = carbonWith(rows)
  for (const [macro, expands] of Object.entries(macros)) {
    const altered = withWords.tokenize(expands).flatMap((token) => rowOfToken(withWords, token)?.altered ?? [])[0]
    rows[macro] = { expands, altered, caveat: `follows the locale, and is converted as it is in ${locale}: ${expands}` }
  }
  return carbonWith(rows)
}
