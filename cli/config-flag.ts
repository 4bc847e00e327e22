import { readConfig } from '../core/entries/node.ts'
import type { Config } from '../core/index.ts'
import { printable } from './report.ts'

/** Reads the path of a config, and says what was left out or assumed. */
export async function configAt(
  path: string,
  { app, locale, encoding }: { app?: string; locale?: string; encoding?: string },
): Promise<Config> {
  const { config, warnings } = await readConfig(path, { app, locale, encoding })
  for (const warning of warnings) console.error(printable(`warning: ${warning}`))
  return config
}
