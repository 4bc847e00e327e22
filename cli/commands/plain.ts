/** `formatlab render` and `formatlab parse`: plain PHP, without Yii. */
import { parseJson } from '../../core/entries/basics.ts'
import { contentOfQuotes, dateConstantNamed, guessPlainDialect, namesInterval } from '../../core/entries/tables.ts'
import { evaluate, type Case, type Value } from '../../core/index.ts'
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

/** Matches the start of a `DateInterval` or a `DateTime` as a case writes it: `{"$interval": "P1D"}`. */
const OBJECT_VALUE = /^\{\s*"\$(?:interval|date)"/

function guessedDialect({ op, value, pattern }: PlainWords): Dialect {
  const isInterval = namesInterval(value) || value.includes('"$interval"')
  if (op === 'render' && isInterval) return 'interval'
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
  const { op } = words
  const value = OBJECT_VALUE.test(words.value) ? (parseJson(words.value, 'the value') as Value) : words.value
  const dialect = dialectOf(words, flags.dialect)
  const pattern = dialect === 'php' ? words.pattern.replace(PHP_PREFIX, '') : words.pattern
  const config = await configOf(flags)
  printReply(await evaluate({ op, dialect, pattern, value, lenient: flags.lenient, config }))
}
