/** Decodes a catalogue that is not in UTF-8 by the encoding that it declares. */
import { isUtf8 } from 'node:buffer'
import { fileError, strictDecoder } from '../../../files/decode.ts'
import type { SourceFile } from '../../scan/disk/source-file.ts'
import type { CatalogueFile } from '../catalogue.ts'
import type { FoundCatalogue } from '../finder.ts'
import type { Format } from '../formats/formats.ts'

/** Where a format names its encoding: `charset=` in gettext's header, and `encoding=` in XML's declaration. */
const DECLARATIONS: Partial<Record<Format, RegExp>> = {
  po: /Content-Type:[^\n]{0,50}charset=([\w-]+)/i,
  xliff: /^<\?xml[^>]{0,100}encoding\s*=\s*['"]([\w-]+)/,
}

/** What loads each of the formats that have to be in UTF-8. */
const UTF8_LOADERS: Partial<Record<Format, string>> = { json: "PHP's json_decode()", yaml: "Symfony's YAML parser" }

const LOADERS: Partial<Record<FoundCatalogue['translator'], CatalogueFile['loader']>> = {
  symfony: 'symfony',
  icu: 'symfony',
  cake: 'cake',
}

/** Gives `undefined` for an encoding that is unknown, or that the bytes are not in. */
function decodedAs(encoding: string, bytes: Buffer): string | undefined {
  try {
    return strictDecoder(new TextDecoder(encoding).encoding)(bytes)
  } catch {
    return undefined
  }
}

export function decodeCatalogue(source: SourceFile, { format, translator }: FoundCatalogue): CatalogueFile {
  const { name, bytes, text, isLegacy } = source
  const utf8Loader = UTF8_LOADERS[format]
  // UTF-16 may pass for UTF-8, but it has zero bytes.
  if (utf8Loader && (!isUtf8(bytes) || bytes.includes(0))) {
    throw fileError(name, `it is not in UTF-8, so ${utf8Loader} refuses it. Save it as UTF-8`)
  }
  const declared = isLegacy ? DECLARATIONS[format]?.exec(text)?.[1] : undefined
  const decoded = declared && decodedAs(declared, bytes)
  if (format === 'xliff' && isLegacy && !decoded) {
    throw fileError(name, `it is not in ${declared ?? 'UTF-8'}, and its <?xml …?> names no other encoding`)
  }
  // With no encoding to go by, each byte stays one character. Placeholders are ASCII, so they are still found.
  return { name, text: decoded ?? text, loader: LOADERS[translator] }
}
