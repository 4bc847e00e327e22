import { fileError, isRecord } from '../../core/entries/basics.ts'
import { missOf } from '../../core/entries/cases.ts'
import { evaluate, type Config } from '../../core/index.ts'
import { readCases, type Entry } from '../case-files.ts'
import { printable } from '../report.ts'
import { configOf, type ServerFlags } from '../server-flags.ts'

async function missIn({ question, reply }: Entry, overlay: Config): Promise<string | undefined> {
  if (reply) return reply.error!.message.replace(/^line \d+: /, '')
  const asked =
    Object.keys(overlay).length > 0 && isRecord(question)
      ? { ...question, config: { ...question.config, ...overlay } as Config }
      : question
  const answer = await evaluate(asked, { advice: isRecord(question) && question.warns !== undefined })
  if (answer.error?.code === 'invalid-case') return answer.error.message
  const expectsNothing = question.expect === undefined && !question.throws && !question.warns
  return expectsNothing ? 'it has no expect, throws or warns, so there is nothing to check' : missOf(question, answer)
}

export async function check(files: string[], flags: ServerFlags): Promise<void> {
  const overlay = await configOf(flags)
  let [passed, failed] = [0, 0]
  for (const file of files) {
    let [count, misses] = [0, 0]
    for await (const entries of readCases(file, { encoding: flags.encoding, suites: true }))
      for (const entry of entries) {
        const miss = await missIn(entry, overlay)
        count++
        if (miss === undefined) continue
        misses++
        console.log(
          printable(
            `MISS ${file}, ${entry.place}${entry.question?.id === undefined ? '' : ` (${entry.question.id})`}: ${miss}`,
          ),
        )
      }
    if (count === 0) throw fileError(file, 'it has no cases')
    console.log(
      `${file}: ${count - misses} of ${count} (${(Math.floor((10_000 * (count - misses)) / count) / 100).toFixed(2)}%)`,
    )
    passed += count - misses
    failed += misses
  }
  console.log(`${passed} passed, ${failed} failed`)
  if (failed > 0) process.exitCode = 1
}
