/** `formatlab render` and `formatlab parse`: plain PHP, without Yii. */
import { guessPlainDialect, splitPhpPrefix, type PlainDialect } from '../../core/entries/tables.ts'
import { evaluate } from '../../core/index.ts'
import { printDiagnostic, printReply } from '../report.ts'
import { configOf, type ServerFlags } from '../server-flags.ts'

export async function plain(
  { op, value, pattern: given }: { op: 'render' | 'parse'; value: string; pattern: string },
  flags: ServerFlags & { dialect?: PlainDialect; lenient?: boolean },
): Promise<void> {
  const { isPhp: hasPrefix, pattern: withoutPrefix } = splitPhpPrefix(given)
  const dialect = flags.dialect ?? guessPlainDialect(given)
  if (!flags.dialect && !hasPrefix) printDiagnostic(`note: read as ${dialect}; say --dialect if that is wrong`)
  const pattern = dialect === 'php' ? withoutPrefix : given
  const config = await configOf(flags)
  printReply(await evaluate({ op, dialect, pattern, value, lenient: flags.lenient, config }))
}
