/** `formatlab convert`: prints a date pattern in another dialect, or in every one. */
import { DATE_STYLES, DIALECT_NAMES, splitPhpPrefix } from '../../core/entries/tables.ts'
import { eitherOf, weighDialects, type DialectGuess } from '../../core/entries/conversion.ts'
import { evaluate, guessDialect, type Case, type DialectName } from '../../core/index.ts'
import { printDiagnostic, printReply, printResult, printWarning } from '../report.ts'
import { configOf, type ServerFlags } from '../server-flags.ts'

interface ConvertFlags extends ServerFlags {
  from?: DialectName
  to?: DialectName
  like?: 'yii2'
}

/** Says why the pattern is not converted, and what each candidate makes of it. */
function refuseToGuess({ doubt, readings }: DialectGuess): void {
  process.exitCode = 1
  if (readings.length === 0) return printDiagnostic(`formatlab: ${doubt} [unsupported]`)
  printDiagnostic(`formatlab: ${doubt}. Say with --from which it is [invalid-argument]`)
  for (const { dialects, difference } of readings) {
    if (difference) printDiagnostic(`  in ${eitherOf(dialects)}, ${difference}`)
  }
}

/** Yii's table takes PHP's patterns and ICU's, and in place of an ICU pattern the name of a style, such as `medium`. */
function guessForYii(pattern: string): DialectGuess {
  const isStyle = DATE_STYLES.some((style) => style === pattern)
  return { likeliest: isStyle ? 'icu' : guessDialect(pattern), readings: [] }
}

/** The dialect of the pattern. It is `undefined` if the guess is not sure, which has then been reported. */
function sourceDialect(pattern: string, { from, like }: ConvertFlags): DialectName | undefined {
  if (from) return from
  const guess = like ? guessForYii(pattern) : weighDialects(pattern)
  if (guess.doubt !== undefined) {
    refuseToGuess(guess)
    return undefined
  }
  const others = guess.readings[0]?.dialects.slice(1) ?? []
  const alike = others.length > 0 ? `, and it is the same in ${eitherOf(others)}` : ''
  printDiagnostic(`note: read as ${guess.likeliest}${alike}; say --from if that is wrong`)
  return guess.likeliest
}

async function printInEveryDialect(input: Case): Promise<void> {
  const width = Math.max(...DIALECT_NAMES.map((name) => name.length))
  // Advice on the source pattern comes with every target, and is printed once.
  const printed = new Set<string>()
  for (const to of DIALECT_NAMES) {
    const reply = await evaluate({ ...input, to })
    if (reply.error) return printReply(reply)
    printResult(`${to.padEnd(width)}  ${String(reply.result)}`)
    const fresh = reply.warnings.filter(({ message }) => !printed.has(message))
    for (const warning of fresh) printWarning(warning, `${to}: `)
    for (const { code, message } of fresh) {
      if (code !== 'conversion-needs') printed.add(message)
    }
  }
}

export async function convert(given: string, flags: ConvertFlags): Promise<void> {
  const { to, like } = flags
  const config = await configOf(flags)
  const from = sourceDialect(given, flags)
  if (!from) return
  const pattern = from === 'php' ? splitPhpPrefix(given).pattern : given
  const input: Case = { op: 'convert', from, like, config, pattern }
  if (!to && !like) return printInEveryDialect(input)
  // Yii converts only between PHP and ICU, so with --like the target is the other of those two.
  const yiiTarget = from === 'php' ? 'icu' : 'php'
  printReply(await evaluate({ ...input, to: to ?? yiiTarget }))
}
