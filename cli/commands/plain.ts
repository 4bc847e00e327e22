/** `formatlab render` and `formatlab parse`: plain PHP, without Yii. */
import { contentOfQuotes, dateConstantNamed, guessPlainDialect, namesInterval } from '../../core/entries/tables.ts'
import { evaluate, type Case } from '../../core/index.ts'
import { printDiagnostic, printReply } from '../report.ts'
import { configOf, type ServerFlags } from '../server-flags.ts'

type Dialect = NonNullable<Case['dialect']>

interface PlainWords {
  op: 'render' | 'parse'
  value: string
  pattern: string
}

/** Matches Yii's prefix. Here it is only a way to name the dialect, so its letter case does not matter. */
const PHP_PREFIX = /^php:/i

function guessedDialect({ op, value, pattern }: PlainWords): Dialect {
  if (op === 'render' && namesInterval(value)) return 'interval'
  // With its quotes from source code, any pattern would pass for ICU's quoted text.
  const content = contentOfQuotes(pattern) ?? pattern
  return dateConstantNamed(content) ? 'php' : guessPlainDialect(content)
}

/** The dialect that the flag or the pattern names. If neither does, it is guessed, and the guess is said. */
function dialectOf(words: PlainWords, given: Dialect | undefined): Dialect {
  if (given) return given
  if (PHP_PREFIX.test(words.pattern) || dateConstantNamed(words.pattern)) return 'php'
  const guessed = guessedDialect(words)
  printDiagnostic(`note: read as ${guessed}; say --dialect if that is wrong`)
  return guessed
}

export async function plain(
  words: PlainWords,
  flags: ServerFlags & { dialect?: Dialect; lenient?: boolean },
): Promise<void> {
  const { op, value } = words
  const dialect = dialectOf(words, flags.dialect)
  const pattern = dialect === 'php' ? words.pattern.replace(PHP_PREFIX, '') : words.pattern
  const config = await configOf(flags)
  printReply(await evaluate({ op, dialect, pattern, value, lenient: flags.lenient, config }))
}
