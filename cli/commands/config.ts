/** `formatlab config`: prints the formatter that a file or a project configures, and advice on it. */
import { configToJson, configToPhp, reviewConfig } from '../../core/entries/config.ts'
import { printWarning } from '../report.ts'
import { configAt, type ServerFlags } from '../server-flags.ts'

export async function config(path: string, flags: ServerFlags & { to?: 'json' | 'php' }): Promise<void> {
  const found = await configAt(path, flags)
  process.stdout.write(flags.to === 'php' ? configToPhp(found) : configToJson(found))
  for (const { key, warning } of await reviewConfig(found)) printWarning(warning, `${key}: `)
}
