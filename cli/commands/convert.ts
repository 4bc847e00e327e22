import { DIALECT_NAMES } from '../../core/entries/tables.ts'
import { evaluate, guessDialect, type DialectName, type Reply } from '../../core/index.ts'
import { printReply, printResult, printWarning } from '../report.ts'
import { configOf, type ServerFlags } from '../server-flags.ts'

export async function convert(
  pattern: string,
  flags: ServerFlags & { from?: DialectName; to?: DialectName; like?: 'yii2' },
): Promise<void> {
  const [{ from, to, like }, config] = [flags, await configOf(flags)]
  const source = from ?? (like && /^(short|medium|long|full)$/.test(pattern) ? 'icu' : guessDialect(pattern))
  if (!from) console.error(`note: read as ${source}; say --from if that is wrong`)
  const ask = (target: DialectName): Promise<Reply> =>
    evaluate({
      op: 'convert',
      from: source,
      to: target,
      like,
      config,
      pattern: source === 'php' ? pattern.replace(/^php:/, '') : pattern,
    })
  if (to || like) return printReply(await ask(to ?? (source === 'php' ? 'icu' : 'php')))
  const width = Math.max(...DIALECT_NAMES.map((name) => name.length))
  for (const target of DIALECT_NAMES) {
    const reply = await ask(target)
    if (reply.error) return printReply(reply)
    printResult(`${target.padEnd(width)}  ${String(reply.result)}`)
    for (const warning of reply.warnings) printWarning(warning, `${target}: `)
  }
}
