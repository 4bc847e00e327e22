import { evaluate, guessDialect, type DialectName } from '../../core/index.ts'
import { printReply } from '../report.ts'

export async function convert(
  pattern: string,
  { from, to, like }: { from?: DialectName; to: DialectName; like?: 'yii2' },
): Promise<void> {
  const source = from ?? guessDialect(pattern)
  if (!from) console.error(`note: read as ${source}; say --from if that is wrong`)
  printReply(
    await evaluate({
      op: 'convert',
      from: source,
      to,
      like,
      pattern: source === 'php' ? pattern.replace(/^php:/, '') : pattern,
    }),
  )
}
