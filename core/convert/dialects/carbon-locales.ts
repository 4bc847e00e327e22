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
  return chunks.carbon!().then((module) => {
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
  const hasEnglishSuffixes = ordinalDay === 'Do'
  const isEnglish = carbonChain(locale).includes('en')
  const rows: Record<string, Row> = {}
  for (const [token, { field }] of Object.entries(carbon.fields)) {
    if (field?.style === 'ordinal' && !hasEnglishSuffixes) {
      rows[token] = row(field.unit, 1, { altered: `with the suffixes of ${locale}` })
    }
    if (token.startsWith('O') && !isEnglish) rows[token] = { field, altered: `in the numerals of ${locale}` }
  }
  return ordinalDay === '' || hasEnglishSuffixes ? rows : { ...rows, Do: { expands: ordinalDay } }
}

/** What a macro with this pattern does that no other dialect can, if anything. */
function alterationOf(dialect: Dialect, expands: string): string | undefined {
  const tokens = dialect.tokenize(expands)
  // Carbon has read the macro's own letter by the time that it pastes the pattern, and only a token replaces that.
  if (tokens[0]?.kind === 'literal') return 'as Carbon does, with an L in place of its first character'
  return tokens.map((token) => rowOfToken(dialect, token)?.altered).find((altered) => altered !== undefined)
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
    const altered = alterationOf(withWords, expands)
    rows[macro] = { expands, altered, caveat: `follows the locale, and is converted as it is in ${locale}: ${expands}` }
  }
  return carbonWith(rows)
}
