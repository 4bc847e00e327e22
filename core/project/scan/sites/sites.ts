/** The kinds of file that a scan reads, and how each one's sites are found. */
import { checkLimit } from '../../../support/limits.ts'
import { lexPhp } from '../../php/tokens/php-lexer.ts'
import { lexTwig } from '../../php/tokens/twig-lexer.ts'
import { bladeTerms } from './blade.ts'
import { CATALOGUE_PREFILTER, catalogueLanguage, entrySites, phpEntries, poEntries } from './catalogues.ts'
import { PHP_PREFILTER, phpSites } from './php-sites.ts'
import type { Site } from './site.ts'
import { TWIG_PREFILTER, twigSites } from './twig.ts'

/** A file that is searched for sites. */
interface SearchedFile {
  text: string
  path: string
  /** The name under which errors show the file. */
  name: string
}

interface FileKind {
  matches: (path: string) => boolean
  /** A file that none of these matches has no site, and is not cut into tokens. */
  prefilters: RegExp[]
  find: (file: SearchedFile) => Site[]
}

/** A file in `views/messages/new` only looks like a catalogue, and a real catalogue may hold a `php:` pattern too. */
function catalogueOrCode({ text, path, name }: SearchedFile): Site[] {
  const { terms } = lexPhp(text, name)
  const entries = entrySites(phpEntries(terms), catalogueLanguage(path)!)
  const isOnlyCatalogue = entries.length > 0 && !PHP_PREFILTER.test(text)
  return isOnlyCatalogue ? entries : [...entries, ...phpSites(text, terms)]
}

/**
 * Yii looks a message up under its category, which is the entry's `msgctxt`, so it never loads an entry without one.
 */
function poSites({ text, path }: SearchedFile): Site[] {
  const loaded = poEntries(text).filter(({ hasContext }) => hasContext)
  return entrySites(loaded, catalogueLanguage(path)!)
}

const isCatalogue = (path: string, ending: string): boolean =>
  path.endsWith(ending) && catalogueLanguage(path) !== undefined

/** A file is of the first kind that matches its path. */
const FILE_KINDS: FileKind[] = [
  {
    matches: (path) => /\.blade\.php$/i.test(path),
    prefilters: [PHP_PREFILTER],
    find: ({ text, name }) => phpSites(text, bladeTerms(text, name), { isTemplate: true }),
  },
  {
    matches: (path) => isCatalogue(path, '.php'),
    prefilters: [CATALOGUE_PREFILTER, PHP_PREFILTER],
    find: catalogueOrCode,
  },
  {
    matches: (path) => /\.(php|phtml)$/i.test(path),
    prefilters: [PHP_PREFILTER],
    find: ({ text, name }) => phpSites(text, lexPhp(text, name).terms),
  },
  {
    matches: (path) => /\.twig$/i.test(path),
    prefilters: [TWIG_PREFILTER],
    find: ({ text, name }) => twigSites(lexTwig(text, name)),
  },
  { matches: (path) => isCatalogue(path, '.po'), prefilters: [/msgctxt/], find: poSites },
]

export const isScanned = (path: string): boolean => FILE_KINDS.some((kind) => kind.matches(path))

/** Finds the sites of a file, in the order of its text. Without the prefilter it is slower, and finds the same. */
export function sitesOf(file: SearchedFile, { usesPrefilter = true } = {}): Site[] {
  const { prefilters, find } = FILE_KINDS.find((kind) => kind.matches(file.path))!
  if (usesPrefilter && !prefilters.some((prefilter) => prefilter.test(file.text))) return []
  checkLimit('source', file.text.length, file.name)
  return find(file).sort((a, b) => a.literal.offsetOf(0) - b.literal.offsetOf(0))
}
