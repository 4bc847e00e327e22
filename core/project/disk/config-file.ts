import { resolve } from 'node:path'
import { optionalReader, readText } from '../../files/disk.ts'
import type { ImportedConfig } from '../formatter-config.ts'
import { importConfig, importMessages } from '../import.ts'

export function readConfigFile(path: string, encoding?: string): Promise<ImportedConfig> {
  const options = { encoding, isConfig: true }
  return importConfig(readText(path, options), /\.php$/i.test(path) ? resolve(path) : path, optionalReader(options))
}

export const readMessagesFile = (path: string, encoding?: string): Promise<Record<string, string>> =>
  importMessages(readText(path, { encoding, isConfig: true }), path)
