/** `render`, `parse` and `infer`: plain PHP, without Yii. */
import { likelierKind } from '../../core/entries/cases.ts'
import { serverOf } from '../../core/entries/config.ts'
import { guessPlainDialect } from '../../core/entries/tables.ts'
import { evaluate, type Case } from '../../core/index.ts'
import { printable, printReply } from '../report.ts'
import { configOf, type ServerFlags } from '../server-flags.ts'

type Flags = ServerFlags & { dialect?: Case['dialect']; value?: string; lenient?: boolean }

export async function plain(op: 'render' | 'parse', value: string, given: string, flags: Flags): Promise<void> {
  const dialect = flags.dialect ?? guessPlainDialect(given)
  if (!flags.dialect && !given.startsWith('php:'))
    console.error(`note: read as ${dialect}; say --dialect if that is wrong`)
  const pattern = dialect === 'php' ? given.replace(/^php:/, '') : given
  printReply(await evaluate({ op, dialect, pattern, value, lenient: flags.lenient, config: await configOf(flags) }))
}

/** Prints a pattern a line, the likeliest first. Samples and styles go to standard error. */
export async function infer(examples: string[], flags: Flags): Promise<void> {
  const config = await configOf(flags)
  const ask = (dialect: Case['dialect']): ReturnType<typeof evaluate> =>
    evaluate({ op: 'infer', dialect, examples, value: flags.value, config })
  const dialect =
    flags.dialect ?? (await likelierKind(examples, config, serverOf(config).intl ? 'icu' : 'php', flags.value))
  if (!flags.dialect) console.error(`note: these are ${dialect} patterns; say --dialect for another`)
  const reply = await ask(dialect)
  if (!reply.suggestions) return printReply(reply)
  for (const { pattern, sample, style } of reply.suggestions) {
    console.log(printable(pattern))
    console.error(printable(`  as in ${sample}${style ? `; Yii's ${style.join(' ')} prints the examples too` : ''}`))
  }
}
