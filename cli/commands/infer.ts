/** `formatlab infer`: prints a pattern a line, the likeliest first. All else goes to stderr. */
import type { PlainDialect } from '../../core/entries/tables.ts'
import { evaluate, type Case, type Reply } from '../../core/index.ts'
import { printDiagnostic, printLine, printReply, printWarning } from '../report.ts'
import { configOf, type ServerFlags } from '../server-flags.ts'

/** Says which of the dialect and the locale were found, and not given. */
function printWhatWasTaken(input: Case, { dialect, locale }: Reply): void {
  // PHP's own patterns print English in every locale.
  const isLocaleFound = !input.config?.locale && dialect !== 'php'
  const flags = [...(input.dialect ? [] : ['--dialect']), ...(isLocaleFound ? ['--locale'] : [])]
  if (flags.length === 0) return
  const inLocale = dialect === 'php' ? '' : ` in ${locale}`
  printDiagnostic(`note: these are ${dialect} patterns${inLocale}; say ${flags.join(' or ')} for another`)
}

/** A shell cuts a text at its spaces unless it is in quotes, and each piece then counts as an example. */
async function printQuotingHint(input: Case, examples: string[]): Promise<void> {
  const joined = examples.join(' ')
  const { result } = await evaluate({ ...input, examples: [joined] }, { advice: false })
  if (result) printDiagnostic(`note: each argument is an example. If "${joined}" is one text, put it in quotes.`)
}

export async function infer(
  examples: string[],
  flags: ServerFlags & { dialect?: PlainDialect; value?: string },
): Promise<void> {
  const input: Case = {
    op: 'infer',
    dialect: flags.dialect,
    examples,
    value: flags.value,
    config: await configOf(flags),
  }
  const reply = await evaluate(input)
  if (!reply.suggestions) {
    printReply(reply)
    if (examples.length > 1) await printQuotingHint(input, examples)
    return
  }

  printWhatWasTaken(input, reply)
  for (const { pattern, sample, style } of reply.suggestions) {
    const styleNote = style ? `; Yii's ${style.join(' ')} prints the examples too` : ''
    printLine(pattern)
    printDiagnostic(`  as in ${sample}${styleNote}`)
  }
  for (const warning of reply.warnings) printWarning(warning)
}
