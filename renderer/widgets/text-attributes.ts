const RIGHT_TO_LEFT = ['Arab', 'Hebr', 'Adlm', 'Nkoo', 'Syrc', 'Thaa', 'Rohg']

function parsed(locale: string): Intl.Locale | undefined {
  try {
    return new Intl.Locale(locale.replace(/[@.].*/, '').replaceAll('_', '-'))
  } catch {
    return undefined
  }
}

/** The `lang` and `dir` of output in a locale. */
export const textAttributes = (locale = 'en'): { lang?: string; dir: 'ltr' | 'rtl' } => ({
  lang: parsed(locale)?.baseName,
  dir: RIGHT_TO_LEFT.includes(parsed(locale)?.maximize().script ?? '') ? 'rtl' : 'ltr',
})
