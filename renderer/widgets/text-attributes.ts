const RIGHT_TO_LEFT = ['Arab', 'Hebr', 'Adlm', 'Nkoo', 'Syrc', 'Thaa', 'Rohg']

function parsed(locale: string): Intl.Locale | undefined {
  try {
    return new Intl.Locale(locale.replace(/[@.].*/, '').replaceAll('_', '-'))
  } catch {
    return undefined
  }
}

type Attributes = { lang?: string; dir: 'ltr' | 'rtl' }
const known = new Map<string, Attributes>()

/** The `lang` and `dir` of output in a locale. */
export function textAttributes(name = 'en'): Attributes {
  if (!known.has(name)) {
    const locale = parsed(name)
    known.set(name, {
      lang: locale?.baseName,
      dir: RIGHT_TO_LEFT.includes(locale?.maximize().script ?? '') ? 'rtl' : 'ltr',
    })
  }
  return known.get(name)!
}
