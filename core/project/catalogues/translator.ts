/** Decides which translator prints a catalogue, from where the file is and whose project it is in. */
import { own } from '../../support/names.ts'
import { basename } from '../files/paths.ts'
import { catalogueLanguage } from '../scan/sites/catalogues.ts'
import type { Translator } from '../translators/entry.ts'
import { FORMATS_BY_ENDING, type Format } from './formats/formats.ts'
import type { Framework, Owner } from './frameworks.ts'
import type { Location } from './location.ts'

/** Why a catalogue is not read, in words that follow "Not read". */
export interface Refusal {
  reason: string
}

/** Yii's catalogues are checked as sites, since each entry is a message that the engine can print. */
export type Reading = { translator: Translator | 'yii'; format: Format } | Refusal

/** Matches a path with a folder of the browser's code among its last three, as `resources/js/lang` has. */
const IN_FRONT_END = /\/(?:js|javascript|ts|vue|assets|public|static|frontend|client|ui)(?:\/[^/]+){1,2}$/i

/** Matches where CakePHP 4 and 3 keep their catalogues. CakePHP 2 has `app/Locale`, and uses `sprintf()`. */
const CAKE_HOME = /\/(?:resources\/locales|src\/Locale)$/

/** Whether the project is of this framework, or has nothing that would tell. */
const mayBe = (framework: Framework, owner: Owner): boolean => [framework, 'unknown'].includes(owner.framework)

function isYii(path: string, { home, stem }: Location, owner: Owner): boolean {
  if (catalogueLanguage(path) === undefined) return false
  if (owner.framework === 'yii') return true
  if (stem.includes('LC_MESSAGES')) return false
  // A module for an application that is built on Yii need not require Yii itself.
  return owner.framework === 'unknown' || (owner.framework === 'other' && basename(home) === 'messages')
}

/** Symfony names each file `DOMAIN.LOCALE.FORMAT`. */
function isSymfony({ layout, home, stem }: Location, format: Format, owner: Owner): boolean {
  if (layout !== 'suffix' || !basename(stem).includes('.')) return false
  if (owner.framework === 'symfony') return !IN_FRONT_END.test(home)
  if (format === 'po' || format === 'json') return false
  return format === 'xliff' || /^translations$/i.test(basename(home))
}

function isLaravel({ layout, home }: Location, format: Format, owner: Owner): boolean {
  if (!mayBe('laravel', owner) || !/^lang$/i.test(basename(home))) return false
  if (format === 'json') return layout === 'file' && !IN_FRONT_END.test(home)
  return format === 'php' && layout === 'folder'
}

function translatorOfPo({ home, layout }: Location, owner: Owner): Translator {
  if (owner.framework === 'cake') return owner.usesSprintf ? 'gettext' : 'cake'
  const isWhereCakeLooks = layout === 'folder' && CAKE_HOME.test(home)
  return owner.framework === 'unknown' && isWhereCakeLooks ? 'cake' : 'gettext'
}

export function readingOf(path: string, location: Location, owner: Owner): Reading {
  const format = own(FORMATS_BY_ENDING, location.ending)
  if (!format) return { reason: `in the format .${location.ending}` }
  if (location.stem.includes('+intl-icu.')) return { translator: 'icu', format }
  if (isSymfony(location, format, owner)) return { translator: 'symfony', format }
  if (isLaravel(location, format, owner)) return { translator: 'laravel', format }
  if (format === 'json') return { reason: "JSON that is not Laravel's or Symfony's" }
  if (format === 'yaml') return { reason: "YAML that is not Symfony's" }
  if (isYii(path, location, owner) && format !== 'xliff') return { translator: 'yii', format }
  if (format !== 'po') return { translator: 'plain', format }
  if (owner.framework === 'drupal') return { reason: "Drupal's, which has placeholders of its own" }
  return { translator: translatorOfPo(location, owner), format }
}
