import { configToJson, configToPhp, reviewConfig } from '../../core/entries/config.ts'
import { configAt } from '../config-flag.ts'
import { printWarning } from '../report.ts'

export async function config(
  path: string,
  { to, ...flags }: { to?: string; app?: string; encoding?: string },
): Promise<void> {
  const found = await configAt(path, flags)
  process.stdout.write(to === 'php' ? configToPhp(found) : configToJson(found))
  for (const { key, warning } of await reviewConfig(found)) printWarning(warning, `${key}: `)
}
