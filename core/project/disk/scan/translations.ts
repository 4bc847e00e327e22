/** Which messages have translations. A message is also their key, so to change it would lose them. */
import { attempt } from '../../../support/errors.ts'
import { walk } from '../../files.ts'
import { rootsAround } from '../../project.ts'
import { catalogueLanguage, phpCatalogueSites, poSites } from '../../scan/sites/catalogue-sites.ts'
import { DiskFiles } from '../disk-files.ts'
import { readSource } from './source-file.ts'

/** A `basePath` may put catalogues anywhere, so every file that only returns something is taken for one. */
function keysIn(path: string): string[] {
  const { text } = readSource(path, path)
  const isCatalogue = catalogueLanguage(path) !== undefined || /^(\ufeff?<\?php\s+)?return\b/m.test(text)
  const sites = path.endsWith('.po') ? poSites(text, '') : isCatalogue ? phpCatalogueSites(text, path, '') : []
  // A copy, so that a slice does not keep the whole file in memory.
  return sites.flatMap(({ use }) => (use.by === 'message' && use.source ? [structuredClone(use.source)] : []))
}

/** Looks through the whole projects around some paths, whatever part of them is scanned, and only once it is asked. */
export class Translations {
  private keys: Set<string> | undefined
  /** A catalogue could not be read, so any message may be in it. */
  private isUnsure = false

  constructor(private readonly paths: string[]) {}

  private gather(): Set<string> {
    const [files, keys] = [new DiskFiles(), new Set<string>()]
    const roots = new Set(this.paths.flatMap((path) => rootsAround(files, path)))
    for (const path of new Set([...roots].flatMap((root) => [...walk(files, root)]))) {
      if (!/\.(php|po)$/.test(path) || files.kindOf(path) !== 'file') continue
      const found = attempt(() => keysIn(path))
      if (!found && catalogueLanguage(path)) this.isUnsure = true
      for (const key of found ?? []) keys.add(key)
    }
    return keys
  }

  mayHave(message: string): boolean {
    return (this.keys ??= this.gather()).has(message) || this.isUnsure
  }
}
