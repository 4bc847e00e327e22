/** Tells from its path whether a file may be a catalogue, and for which language. */
import { escapeRegExp } from '../../support/text.ts'
import { isLanguage, isLocale } from './languages.ts'

export interface Location {
  /** The language as the path spells it. A `.po` or XLIFF file may have none in its path. */
  language?: string
  /**
   * How the path names the language: by a `folder` as in `lang/de/auth.php`, by the `file` as in `lang/de.json`, or by
   * a `suffix` as in `messages.de.yaml` and `shop-de_DE.po`.
   */
  layout?: 'folder' | 'file' | 'suffix'
  /** True where `language` is no known one, such as `deutsch`. It counts only if the base language stands beside it. */
  isGuess?: boolean
  /** The folder that holds all the languages. */
  home: string
  /** The path below `home`, without the ending. */
  stem: string
  /** The ending, in small letters and without its dot. */
  ending: string
}

/** Matches the path of a file in a format that catalogues are written in, and captures the ending. */
const ENDING = /\.(l10n\.php|php|inc|json|ya?ml|xlf|xliff|po|mo|ini|csv|xml|neon|properties|toml)$/i

/** Files with these endings are catalogues wherever they are. */
const CATALOGUE_ENDINGS = ['po', 'mo', 'l10n.php', 'xlf', 'xliff']

/** Matches the name of a folder that holds languages. */
const HOME = /^_?(?:langs?|languages?|locales?|i18n|l10n|translations?|locali[sz]ations?|messages)$/i

/** A catalogue is at most this many folders below its home, as in `lang/vendor/shop/de/admin/orders.php`. */
const MAX_FOLDERS_BELOW_HOME = 4

/** Matches what projects put around the language in a file's name, as in `lang_de`, `de.lang` and `de.inc`. */
const NAME_AFFIXES = /^(?:lang|language|locale|strings|messages)[-_]|[-_.](?:lang|language|inc)$/gi

/** Match the end of a WordPress name, and capture the locale: `shop-de_DE.po`, and `shop-de_DE-HASH.json` for scripts. */
const WORDPRESS_SUFFIXES: Record<string, RegExp> = {
  po: /[-_]([a-z]{2,3}(?:_[A-Z]{2}(?:_[a-z\d]+)?)?)$/,
  json: /-([a-z]{2,3}(?:_[A-Z]{2})?)-[\da-f]{32}$/,
}

type Naming = Pick<Location, 'language' | 'layout' | 'isGuess'>

/** The language in a file's name, which is given without its ending. */
function namingOfFile(name: string, ending: string): Naming | undefined {
  const bare = name.replace(NAME_AFFIXES, '')
  if (isLocale(bare)) return { language: bare, layout: 'file' }
  const suffix = bare.slice(bare.lastIndexOf('.') + 1)
  if (bare.includes('.')) return isLocale(suffix) ? { language: suffix, layout: 'suffix' } : undefined
  if (isLanguage(bare)) return { language: bare, layout: 'file' }
  const language = WORDPRESS_SUFFIXES[ending]?.exec(name)?.[1]
  return language && isLocale(language) ? { language, layout: 'suffix' } : undefined
}

/** The language in the folders below a home, or else in the file's name. */
function namingBelowHome(folders: string[], name: string, ending: string): Naming | undefined {
  // Laravel keeps the translations of a package in `lang/vendor/PACKAGE/de`, and a package's name may be short.
  const candidates = folders[0] === 'vendor' ? folders.slice(2) : folders
  const folder = candidates.find(isLanguage)
  if (folder === undefined) return namingOfFile(name, ending)
  // In `translations/de/messages.de.yaml` both name the language, and Symfony goes by the file.
  const ofFile = name.includes('.') ? namingOfFile(name, ending) : undefined
  return ofFile?.layout === 'suffix' ? ofFile : { language: folder, layout: 'folder' }
}

export function locate(path: string): Location | undefined {
  const ending = ENDING.exec(path)?.[1]!.toLowerCase()
  if (ending === undefined) return undefined
  const folders = path.slice(0, -ending.length - 1).split('/')
  const name = folders.pop()!
  const locationAt = (homeIndex: number, naming: Naming | undefined): Location => ({
    ...naming,
    home: folders.slice(0, homeIndex + 1).join('/'),
    stem: [...folders.slice(homeIndex + 1), name].join('/'),
    ending,
  })

  const last = folders.length - 1
  for (let index = last; index >= Math.max(0, last - MAX_FOLDERS_BELOW_HOME); index--) {
    if (!HOME.test(folders[index]!)) continue
    const naming = namingBelowHome(folders.slice(index + 1), name, ending)
    if (naming) return locationAt(index, naming)
  }
  const isCatalogueAnywhere = CATALOGUE_ENDINGS.includes(ending) || name.includes('+intl-icu.')
  if (isCatalogueAnywhere) return locationAt(last, namingOfFile(name, ending))
  const isHome = (index: number): boolean => HOME.test(folders[index] ?? '')
  if (isHome(last)) return locationAt(last, { language: name.replace(NAME_AFFIXES, ''), layout: 'file', isGuess: true })
  if (isHome(last - 1)) return locationAt(last - 1, { language: folders[last], layout: 'folder', isGuess: true })
  return undefined
}

/** The `stem` of the same catalogue in another language. The language may be in it twice, as in `de/shop.de`. */
export function stemIn(language: string, { stem, language: own = '' }: Location): string {
  return stem.replace(new RegExp(String.raw`(?<![A-Za-z])${escapeRegExp(own)}(?![A-Za-z])`, 'g'), language)
}
