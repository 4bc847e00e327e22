/** `formatlab infer`: prints a pattern a line, the likeliest first. Samples and styles go to stderr. */
import { likelierDialect } from '../../core/entries/cases.ts'
import { serverOf } from '../../core/entries/config.ts'
import type { PlainDialect } from '../../core/entries/tables.ts'
import { evaluate } from '../../core/index.ts'
import { printDiagnostic, printLine, printReply } from '../report.ts'
import { configOf, type ServerFlags } from '../server-flags.ts'

export async function infer(
  examples: string[],
  flags: ServerFlags & { dialect?: PlainDialect; value?: string },
): Promise<void> {
  const { value } = flags
  const config = await configOf(flags)
  const dateDialect = serverOf(config).intl ? 'icu' : 'php'
  const dialect = flags.dialect ?? (await likelierDialect(examples, config, dateDialect, value))
  if (!flags.dialect) printDiagnostic(`note: these are ${dialect} patterns; say --dialect for another`)

  const reply = await evaluate({ op: 'infer', dialect, examples, value, config })
  if (!reply.suggestions) return printReply(reply)
  for (const { pattern, sample, style } of reply.suggestions) {
    const styleNote = style ? `; Yii's ${style.join(' ')} prints the examples too` : ''
    printLine(pattern)
    printDiagnostic(`  as in ${sample}${styleNote}`)
  }
}
