import { readConfigFile } from '../../core/node.ts'
import { configToJson, configToPhp, reviewConfig } from '../../core/workbench.ts'
import { printable, printWarning } from '../report.ts'

export async function config(file: string, { to, encoding }: { to?: string; encoding?: string }): Promise<void> {
  const { config: found, omissions } = await readConfigFile(file, encoding)
  process.stdout.write(to === 'php' ? configToPhp(found) : configToJson(found))
  for (const omission of omissions) console.error(printable(`warning: ${omission}`))
  for (const { key, warning } of await reviewConfig(found)) printWarning(warning, `${key}: `)
}
