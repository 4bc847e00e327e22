/** Compares the formats that a config prints with no argument, on values that are chosen to show a difference. */
import { Comparer, type Servers } from '../../core/entries/comparison.ts'
import { serverOf } from '../../core/entries/config.ts'
import { findFormat } from '../../core/entries/tables.ts'
import type { Config, Yii2Config } from '../../core/index.ts'
import type { Findings } from '../compare/changes/groups.ts'

const OWN_FORMATS = ['date', 'time', 'datetime', 'decimal', 'percent', 'currency']

export async function compareOwnFormats(config: Config, servers: Servers): Promise<Findings> {
  const { profile, locale } = serverOf(config)
  const comparer = new Comparer(servers, Math.floor(Date.now() / 1000))
  const findings: Findings = { changes: [], unjudged: [], unchanged: 0, locales: [locale] }
  for (const name of OWN_FORMATS.filter((some) => findFormat(profile, some))) {
    const code = `the ${name} format`
    const comparison = await comparer.compare({ kind: 'format', format: [name] }, config as Yii2Config, locale)
    if (comparison.is === 'different') findings.changes.push({ ...comparison.difference, code, otherLocales: [] })
    else if (comparison.is === 'unknown') findings.unjudged.push({ place: code, why: comparison.why })
    else findings.unchanged++
  }
  return findings
}
