/** The formats that are read. Each reader is loaded when it is first needed, since some bring a parser with them. */
import { fileError } from '../../../files/decode.ts'
import type { Catalogue, CatalogueFile } from '../catalogue.ts'

const READERS = {
  php: async () => (await import('./php.ts')).readPhp,
  json: async () => (await import('./json.ts')).readJson,
  yaml: async () => (await import('./yaml.ts')).readYaml,
  xliff: async () => (await import('./xliff.ts')).readXliff,
  po: async () => (await import('./po.ts')).readPo,
}

export type Format = keyof typeof READERS

export const FORMATS_BY_ENDING: Record<string, Format> = {
  xlf: 'xliff',
  xliff: 'xliff',
  yaml: 'yaml',
  yml: 'yaml',
  php: 'php',
  inc: 'php',
  json: 'json',
  po: 'po',
}

export async function readCatalogue(file: CatalogueFile, format: Format): Promise<Catalogue> {
  const read = await READERS[format]()
  try {
    return read(file)
  } catch (error) {
    // A regular expression runs out of stack on a single text of millions of characters.
    if (error instanceof RangeError) throw fileError(file.name, 'one of its texts is far too long to be read')
    throw error
  }
}
