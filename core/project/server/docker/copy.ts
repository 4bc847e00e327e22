/** What a `COPY --from` brings into a stage from another stage or image. */
import { isInside } from '../../files/paths.ts'
import { FACT_NAMES } from '../facts.ts'
import { doubt, doubtThatDataIsEnglish, doubtThatIntlIsMissing, learn, type Stage } from './stage.ts'

/** Where the official images keep extensions, their ini files and PHP itself, and where Alpine keeps ICU's data. */
const EXTENSIONS = '/usr/local/lib/php/extensions'
const INI_FILES = '/usr/local/etc/php/conf.d'
const PHP_BINARY = '/usr/local/bin/php'
const ICU_DATA = '/usr/share/icu'

/**
 * Matches `/`, a path under `/usr`, `intl.so` and `intl.ini`. Most copies are of an application's own files instead,
 * and the stage that they come from then need not be read.
 */
export const mayHoldPhpOrIcu = (path: string): boolean => /^\/(usr\b|$)|intl\.(so|ini)$/.test(path)

/** Applies the copy of `paths` out of `origin`. */
export function applyCopy(stage: Stage, origin: Stage, paths: string[], place: string): void {
  /** Whether a path holds the folder, or lies in it and is more than a single `.so` or `.ini` file. */
  const copiesFrom = (folder: string): boolean =>
    paths.some((path) => {
      const withoutGlob = path.replace(/\/?\*.*$/, '')
      return isInside(folder, withoutGlob) || (isInside(withoutGlob, folder) && !/\.(so|ini)$/.test(withoutGlob))
    })

  const replacesPhp = origin.phpFrom === 'compiled' && stage.facts.php && copiesFrom(PHP_BINARY)
  if (replacesPhp && origin.facts.php?.value !== stage.facts.php?.value) {
    for (const name of FACT_NAMES) doubt(stage, name, `${place}, which copies in another PHP`)
    return
  }

  const originsIntl = origin.facts.intl?.value
  if (paths.some((path) => path.endsWith('/intl.so'))) {
    learn(stage, 'intl', true, `${place}: a copy of intl.so`)
  } else if (originsIntl === true && copiesFrom(EXTENSIONS)) {
    // Without its ini file an extension is not loaded, unless an ini file of the project loads it.
    stage.hasIntlLibrary = true
    doubtThatIntlIsMissing(stage, `${place}, which copies the extension, though nothing is seen to load it`)
  } else if (originsIntl === undefined && copiesFrom(EXTENSIONS)) {
    doubtThatIntlIsMissing(stage, `${place}, which copies extensions that are not known`)
  }

  const copiesIni = copiesFrom(INI_FILES) || paths.some((path) => path.endsWith('intl.ini'))
  if (originsIntl === true && copiesIni) stage.hasIntlIni = true
  if (stage.hasIntlLibrary && stage.hasIntlIni && !stage.facts.intl) {
    learn(stage, 'intl', true, `${place}: a copy of the extensions and of their ini files`)
  }
  if (copiesFrom(ICU_DATA)) doubtThatDataIsEnglish(stage, `${place}, which copies ICU’s data`)
}
