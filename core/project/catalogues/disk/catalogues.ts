/** Reads the catalogues of one scan from disk, each with the base language's, and has them checked. */
import { FormatlabError } from '../../../support/errors.ts'
import { readSource, type SourceFile } from '../../scan/disk/source-file.ts'
import { idOf, type Catalogue } from '../catalogue.ts'
import { checkCatalogue, type CatalogueCheck, type CheckOptions } from '../check.ts'
import type { FoundCatalogue } from '../finder.ts'
import { readCatalogue } from '../formats/formats.ts'
import { baseTextsOf, isKeyedByMessages, isSymbolicKey, type Pairing } from '../sources.ts'
import { decodeCatalogue } from './decode.ts'

/** The language of a catalogue that names none, as BCP 47 writes it. */
const UNDETERMINED = 'und'

/**
 * The entries of a Yii catalogue that its sites do not cover. A project with keys such as `user.welcome` may fill in
 * placeholders such as `%NAME%` itself, and only the base language shows which.
 */
function withOwnPlaceholders({ entries }: Catalogue): Catalogue {
  return { entries: entries.filter(({ key, forms }) => isSymbolicKey(key) && !forms[0]!.text.includes('{')) }
}

/** Where catalogues are, there may also be views and scripts. Those may compute values, but they return none. */
function isPhpCatalogue({ entries, computed = 0, returnsNothing }: Catalogue): boolean {
  return entries.length > 0 || (computed > 0 && !returnsNothing)
}

function sharesKeys({ entries }: Catalogue, base: Pairing['base']): boolean {
  return base instanceof Map && entries.some((entry) => base.has(idOf(entry)))
}

/** A PHP file that returns nothing is no framework's catalogue, wherever it stands. The project includes it itself. */
function translatorOf(found: FoundCatalogue, catalogue: Catalogue): Pick<CheckOptions, 'translator' | 'keyPrefix'> {
  const { translator, keyPrefix } = found
  if (translator === 'yii' || catalogue.returnsNothing) return { translator: 'plain', keyPrefix: '' }
  return { translator, keyPrefix }
}

export class Catalogues {
  /** The texts of each base catalogue that has been read, by its path. */
  private readonly bases = new Map<string, Pairing['base']>()

  private async readBase(base: FoundCatalogue): Promise<Pairing['base']> {
    const { path, format } = base
    try {
      const file = decodeCatalogue(readSource(path, path), base)
      return baseTextsOf(await readCatalogue(file, format))
    } catch (error) {
      // The fault is reported when that file's own turn comes. Until it is mended, the entries count as unpaired.
      if (error instanceof FormatlabError) return new Map()
      throw error
    }
  }

  private async baseOf(found: FoundCatalogue): Promise<Pairing['base']> {
    const { path, base } = found
    if (!base) return 'none'
    if (base.path === path) return 'itself'
    const texts = this.bases.get(base.path) ?? (await this.readBase({ ...found, ...base }))
    this.bases.set(base.path, texts)
    return texts
  }

  /** Gives `undefined` for a file that turns out to have nothing to judge, such as an `index.php` among catalogues. */
  async check(
    source: SourceFile,
    found: FoundCatalogue,
    isWanted: CheckOptions['isWanted'],
  ): Promise<CatalogueCheck | undefined> {
    const { format } = found
    const isYii = found.translator === 'yii'
    if (isYii && (format !== 'php' || !found.base)) return undefined
    const base = await this.baseOf(found)
    const file = decodeCatalogue(source, found)
    const whole = await readCatalogue(file, format)
    if (base === 'itself') this.bases.set(found.path, baseTextsOf(whole))
    const catalogue = isYii ? withOwnPlaceholders(whole) : whole
    if (format === 'php' && !isPhpCatalogue(catalogue)) return undefined
    if (found.isGuess && !sharesKeys(catalogue, base)) return undefined
    return checkCatalogue(file, catalogue, {
      ...translatorOf(found, catalogue),
      language: found.language ?? catalogue.language ?? UNDETERMINED,
      format,
      base,
      isKeyedByMessages: isKeyedByMessages(catalogue, format),
      isWanted,
    })
  }
}
