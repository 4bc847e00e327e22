/** The kinds of file that a scan reads, and how each one's sites are found. */
import { checkLimit } from '../../../support/limits.ts'
import { lexPhp } from '../../php/tokens/php-lexer.ts'
import { lexTwig } from '../../php/tokens/twig-lexer.ts'
import { bladeTerms } from './blade.ts'
import { CATALOGUE_PREFILTER, catalogueLanguage, entrySites, phpEntries, poEntries } from './catalogues.ts'
import { PHP_PREFILTER, phpSites } from './php-sites.ts'
import type { Site } from './site.ts'
import { TWIG_PREFILTER, twigSites } from './twig.ts'

interface FileKind {
  is: (path: string) => boolean
  /** Text that none of these matches has no site. */
  prefilters: RegExp[]
  find: (text: string, path: string, name: string) => Site[]
}

/** A folder such as `views/messages/new` only looks like one of catalogues, and a catalogue may hold a `php:` pattern. */
function catalogueOrCode(text: string, path: string, name: string): Site[] {
  const { terms } = lexPhp(text, name)
  const entries = entrySites(phpEntries(terms), catalogueLanguage(path)!)
  return entries.length === 0 || PHP_PREFILTER.test(text) ? [...entries, ...phpSites(text, terms)] : entries
}

/** Yii looks a message up under its category, which is the entry's context. So it never loads one without. */
function poSites(text: string, path: string): Site[] {
  const loaded = poEntries(text).filter(({ hasContext }) => hasContext)
  return entrySites(loaded, catalogueLanguage(path)!)
}

const isCatalogue = (path: string, ending: string): boolean =>
  path.endsWith(ending) && catalogueLanguage(path) !== undefined

/** The first that fits counts. */
const FILE_KINDS: FileKind[] = [
  {
    is: (path) => /\.blade\.php$/i.test(path),
    prefilters: [PHP_PREFILTER],
    find: (text, _, name) => phpSites(text, bladeTerms(text, name), true),
  },
  { is: (path) => isCatalogue(path, '.php'), prefilters: [CATALOGUE_PREFILTER, PHP_PREFILTER], find: catalogueOrCode },
  {
    is: (path) => /\.(php|phtml)$/i.test(path),
    prefilters: [PHP_PREFILTER],
    find: (text, _, name) => phpSites(text, lexPhp(text, name).terms),
  },
  {
    is: (path) => /\.twig$/i.test(path),
    prefilters: [TWIG_PREFILTER],
    find: (text, _, name) => twigSites(lexTwig(text, name)),
  },
  { is: (path) => isCatalogue(path, '.po'), prefilters: [/msgctxt/], find: poSites },
]

export const isScanned = (path: string): boolean => FILE_KINDS.some(({ is }) => is(path))

/** In the order of the file. `name` is what errors call it. To leave the prefilter out is slower, and finds the same. */
export function sitesOf(text: string, path: string, name: string, usesPrefilter = true): Site[] {
  const { prefilters, find } = FILE_KINDS.find(({ is }) => is(path))!
  if (usesPrefilter && !prefilters.some((prefilter) => prefilter.test(text))) return []
  checkLimit('source', text.length, name)
  return find(text, path, name).sort((a, b) => a.literal.offsetOf(0) - b.literal.offsetOf(0))
}
