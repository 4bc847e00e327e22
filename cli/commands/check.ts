/** `formatlab check`: runs cases that say what they expect, and prints each one that gets something else. */
import { fileError, isRecord } from '../../core/entries/basics.ts'
import { mismatchOf } from '../../core/entries/cases.ts'
import { evaluate, type Case, type Config } from '../../core/index.ts'
import { readCases, type Entry } from '../case-files.ts'
import { printLine } from '../report.ts'
import { configOf, type ServerFlags } from '../server-flags.ts'

interface Tally {
  passed: number
  failed: number
}

/** Lays the config from the command's flags over the case's own config. */
function withOverlay(input: Case, overlay: Config): Case {
  if (!isRecord(input) || Object.keys(overlay).length === 0) return input
  return { ...input, config: { ...input.config, ...overlay } as Config }
}

/** Says why an entry fails, or returns `undefined` if it passes. */
async function failureOf({ input, reply: broken, place }: Entry, overlay: Config): Promise<string | undefined> {
  // The error for a line that is not JSON starts with the line's number. That is cut off, since the report adds it.
  if (broken) return broken.error!.message.replace(`${place}: `, '')
  const needsAdvice = isRecord(input) && input.warns !== undefined
  const reply = await evaluate(withOverlay(input, overlay), { advice: needsAdvice })
  if (reply.error?.code === 'invalid-case') return reply.error.message
  const expectsNothing = input.expect === undefined && !input.throws && !input.warns
  return expectsNothing ? 'it has no expect, throws or warns, so there is nothing to check' : mismatchOf(input, reply)
}

async function checkFile(file: string, overlay: Config, encoding: string | undefined): Promise<Tally> {
  const tally = { passed: 0, failed: 0 }
  for await (const entries of readCases(file, { encoding, suites: true })) {
    for (const entry of entries) {
      const failure = await failureOf(entry, overlay)
      if (failure === undefined) {
        tally.passed++
        continue
      }
      tally.failed++
      const id = entry.input?.id === undefined ? '' : ` (${entry.input.id})`
      printLine(`MISS ${file}, ${entry.place}${id}: ${failure}`)
    }
  }
  return tally
}

/** The share is rounded down, so that a file with a miss never shows 100.00%. */
const percent = (part: number, whole: number): string => `${(Math.floor((10_000 * part) / whole) / 100).toFixed(2)}%`

export async function check(files: string[], flags: ServerFlags): Promise<void> {
  const overlay = await configOf(flags)
  const total: Tally = { passed: 0, failed: 0 }
  for (const file of files) {
    const { passed, failed } = await checkFile(file, overlay, flags.encoding)
    const count = passed + failed
    if (count === 0) throw fileError(file, 'it has no cases')
    printLine(`${file}: ${passed} of ${count} (${percent(passed, count)})`)
    total.passed += passed
    total.failed += failed
  }
  printLine(`${total.passed} passed, ${total.failed} failed`)
  if (total.failed > 0) process.exitCode = 1
}
