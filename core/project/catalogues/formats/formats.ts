/** The formats that are read. Each reader is loaded when it is first needed, since some bring a parser with them. */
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
  return read(file)
}
