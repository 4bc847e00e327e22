interface TextAttributes {
  lang?: string
  dir: 'ltr' | 'rtl'
}

/** The ISO 15924 codes of Arabic, Hebrew, Adlam, N'Ko, Syriac, Thaana and Hanifi Rohingya. */
const RIGHT_TO_LEFT_SCRIPTS = ['Arab', 'Hebr', 'Adlm', 'Nkoo', 'Syrc', 'Thaa', 'Rohg']
/** The encoding or the keywords of a server's locale, as in `de_DE.UTF-8` or `fa_IR@calendar=persian`. */
const LOCALE_SUFFIX = /[@.].*/

const cache = new Map<string, TextAttributes>()

function attributesOf(localeName: string): TextAttributes {
  const tag = localeName.replace(LOCALE_SUFFIX, '').replaceAll('_', '-')
  try {
    const locale = new Intl.Locale(tag)
    // `maximize` adds the likely script, so that `ar` becomes `ar-Arab-EG`.
    const script = locale.maximize().script ?? ''
    return { lang: locale.baseName, dir: RIGHT_TO_LEFT_SCRIPTS.includes(script) ? 'rtl' : 'ltr' }
  } catch {
    // PHP accepts locale names that are not valid language tags, and `Intl.Locale` throws for those.
    return { dir: 'ltr' }
  }
}

/** The `lang` and `dir` attributes for text that was printed in a locale. */
export function textAttributes(localeName = 'en'): TextAttributes {
  if (!cache.has(localeName)) cache.set(localeName, attributesOf(localeName))
  return cache.get(localeName)!
}
