/** Reads a config or a catalogue from the text of a JSON or PHP file. The PHP parser is loaded only for PHP. */
import { FormatlabError } from '../../support/errors.ts'
import { checkLimit } from '../../support/limits.ts'
import { isRecord } from '../../support/names.ts'
import { fileError, parseJson } from '../../files/decode.ts'
import { parseConfig } from '../../config/validate.ts'
import type { ReadFile } from '../files/files.ts'
import { isAbsolute } from '../files/paths.ts'
import type { ImportedConfig } from './formatter-config.ts'

/** An opening tag at the start of a file, or after a shebang line. */
const PHP_START = /^(#!.*\n)?\s*<\?/

export const isPhp = (text: string, file: string): boolean => /\.php$/i.test(file) || PHP_START.test(text)

async function parseMessages(text: string, file: string, readFile?: ReadFile): Promise<unknown> {
  if (!isPhp(text, file)) return parseJson(text, file)
  const { messagesFromPhp } = await import('./php-text.ts')
  return messagesFromPhp(text, file, readFile)
}

export async function importMessages(text: string, file: string, readFile?: ReadFile): Promise<Record<string, string>> {
  const messages = await parseMessages(text, file, readFile)
  return (parseConfig({ messages }) as { messages?: Record<string, string> }).messages ?? {}
}

/** In a JSON file, `messages` may be the path of a catalogue, relative to the file's folder. */
export async function importConfig(text: string, file: string, readFile?: ReadFile): Promise<ImportedConfig> {
  checkLimit('config', text.length, file)
  if (isPhp(text, file)) {
    const { configFromPhp } = await import('./php-text.ts')
    return configFromPhp(text, file, readFile)
  }
  const json = parseJson(text, file)
  if (isRecord(json) && typeof json.messages === 'string') {
    const folder = file.replace(/[^/\\]*$/, '')
    const path = isAbsolute(json.messages) ? json.messages : folder + json.messages
    const source = readFile?.(path)
    if (source === undefined) throw fileError(file, `its messages are in ${path}, which cannot be read`)
    json.messages = await importMessages(source, path, readFile)
  }
  try {
    return { config: parseConfig(json), omissions: [] }
  } catch (error) {
    throw error instanceof FormatlabError ? new FormatlabError(error.code, `${file}: ${error.message}`) : error
  }
}
