/** `formatlab convert`: prints a date pattern in another dialect, or in every one. */
import { DATE_STYLES, DIALECT_NAMES, splitPhpPrefix } from '../../core/entries/tables.ts'
import { evaluate, guessDialect, type Case, type DialectName } from '../../core/index.ts'
import { printDiagnostic, printReply, printResult, printWarning } from '../report.ts'
import { configOf, type ServerFlags } from '../server-flags.ts'

interface ConvertFlags extends ServerFlags {
  from?: DialectName
  to?: DialectName
  like?: 'yii2'
}

function sourceDialect(pattern: string, { from, like }: ConvertFlags): DialectName {
  if (from) return from
  // Yii takes the name of a style, such as `medium`, in place of an ICU pattern.
  const isStyle = like !== undefined && DATE_STYLES.some((style) => style === pattern)
  const guessed = isStyle ? 'icu' : guessDialect(pattern)
  printDiagnostic(`note: read as ${guessed}; say --from if that is wrong`)
  return guessed
}

async function printInEveryDialect(input: Case): Promise<void> {
  const width = Math.max(...DIALECT_NAMES.map((name) => name.length))
  for (const to of DIALECT_NAMES) {
    const reply = await evaluate({ ...input, to })
    if (reply.error) return printReply(reply)
    printResult(`${to.padEnd(width)}  ${String(reply.result)}`)
    for (const warning of reply.warnings) printWarning(warning, `${to}: `)
  }
}

export async function convert(given: string, flags: ConvertFlags): Promise<void> {
  const { to, like } = flags
  const config = await configOf(flags)
  const from = sourceDialect(given, flags)
  const pattern = from === 'php' ? splitPhpPrefix(given).pattern : given
  const input: Case = { op: 'convert', from, like, config, pattern }
  if (!to && !like) return printInEveryDialect(input)
  // Yii converts only between PHP and ICU, so with --like the target is the other of those two.
  const yiiTarget = from === 'php' ? 'icu' : 'php'
  printReply(await evaluate({ ...input, to: to ?? yiiTarget }))
}
