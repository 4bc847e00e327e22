/** Finds out what a file is as a catalogue: its format, its translator, and the file of the base language. */
import type { Files } from '../files/files.ts'
import type { Translator } from '../translators/entry.ts'
import { FORMATS_BY_ENDING, type Format } from './formats/formats.ts'
import { ownerOf, type Owner } from './frameworks.ts'
import { ENGLISH } from './languages.ts'
import { locate, stemIn, type Location } from './location.ts'
import { readingOf, type Refusal } from './translator.ts'

interface CataloguePath {
  path: string
  format: Format
}

export interface FoundCatalogue extends CataloguePath {
  translator: Translator | 'yii'
  /** The language as the path spells it, if it does. */
  language?: string
  /** True where only the base language's file beside it suggests that this is a catalogue. */
  isGuess?: boolean
  /** What code puts before each key. For Laravel's `lang/de/auth.php`, that is `auth.`. */
  keyPrefix: string
  /** The same catalogue in the language that the project is written in. It may be this very file. */
  base?: CataloguePath
}

/** Laravel calls a PHP file a group, and names it by its path below the language's folder. */
function groupOf({ stem, language }: Location): string {
  const folders = stem.split('/')
  return folders.slice(folders.indexOf(language!) + 1).join('/')
}

export class CatalogueFinder {
  private readonly owners = new Map<string, Owner>()

  constructor(private readonly files: Files) {}

  private ownerAround(folder: string): Owner {
    const owner = this.owners.get(folder) ?? ownerOf(this.files, folder)
    this.owners.set(folder, owner)
    return owner
  }

  private baseOf(location: Location, translator: FoundCatalogue['translator']): CataloguePath | undefined {
    if (location.language === undefined) return undefined
    const { baseLanguage } = this.ownerAround(location.home)
    const languages = baseLanguage ? [baseLanguage, ...ENGLISH] : ENGLISH
    // Symfony lets each language have a format of its own.
    const mixesFormats = translator === 'symfony' || translator === 'icu'
    const endings = mixesFormats ? [location.ending, ...Object.keys(FORMATS_BY_ENDING)] : [location.ending]
    for (const language of languages) {
      const start = `${location.home}/${stemIn(language, location)}`
      const ending = endings.find((one) => this.files.kindOf(`${start}.${one}`) === 'file')
      if (ending) return { path: `${start}.${ending}`, format: FORMATS_BY_ENDING[ending]! }
    }
    return undefined
  }

  /** A `.mo` or `.l10n.php` file is compiled from the `.po` file beside it, which is read in its place. */
  private hasSource({ home, stem, ending }: Location): boolean {
    return ['mo', 'l10n.php'].includes(ending) && this.files.kindOf(`${home}/${stem}.po`) === 'file'
  }

  /** Gives `undefined` for a file that is no catalogue. */
  find(path: string): FoundCatalogue | Refusal | undefined {
    const location = locate(path)
    if (!location || this.hasSource(location)) return undefined
    if (location.isGuess && !this.baseOf(location, 'plain')) return undefined
    const reading = readingOf(path, location, this.ownerAround(location.home))
    if ('reason' in reading) return reading
    const isGroup = reading.translator === 'laravel' && reading.format === 'php'
    return {
      ...reading,
      path,
      language: location.language,
      isGuess: location.isGuess,
      keyPrefix: isGroup ? `${groupOf(location)}.` : '',
      base: this.baseOf(location, reading.translator),
    }
  }
}
