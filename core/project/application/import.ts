/** A config from a file in either form. The PHP parser is loaded only for PHP. */
import { FormatlabError } from '../../support/errors.ts'
import { checkLimit } from '../../support/limits.ts'
import { isRecord } from '../../support/names.ts'
import { fileError, parseJson } from '../../files/decode.ts'
import { parseConfig } from '../../config/validate.ts'
import type { ReadFile } from '../files/files.ts'
import type { ImportedConfig } from './formatter-config.ts'

export const isPhp = (text: string, file: string): boolean => /\.php$/i.test(file) || /^(#!.*\n)?\s*<\?/.test(text)

export async function importMessages(text: string, file: string, readFile?: ReadFile): Promise<Record<string, string>> {
  const messages = isPhp(text, file)
    ? (await import('./php-text.ts')).messagesFromPhp(text, file, readFile)
    : parseJson(text, file)
  return (parseConfig({ messages }) as { messages?: Record<string, string> }).messages ?? {}
}

/** In a JSON file, `messages` may be the path of a catalogue, from the file's folder. */
export async function importConfig(text: string, file: string, readFile?: ReadFile): Promise<ImportedConfig> {
  checkLimit('config', text.length, file)
  if (isPhp(text, file)) return (await import('./php-text.ts')).configFromPhp(text, file, readFile)
  const json = parseJson(text, file)
  if (isRecord(json) && typeof json.messages === 'string') {
    const path = /^([/\\]|[A-Za-z]:)/.test(json.messages) ? json.messages : file.replace(/[^/\\]*$/, '') + json.messages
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
