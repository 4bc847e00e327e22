import { once } from 'node:events'
import { setFlagsFromString } from 'node:v8'
import { evaluateLoaded } from '../../core/entries/cases.ts'
import { evaluate } from '../../core/index.ts'
import { readCases } from '../case-files.ts'

/** An error is an answer like any other. Only a line that is no case at all makes the exit code 1. */
export async function evalCases(
  file = '-',
  { advice, encoding }: { advice?: boolean; encoding?: string },
): Promise<void> {
  // Left alone, V8 lets the heap grow to four times what is in use before it collects.
  setFlagsFromString('--heap-growing-percent=40')
  const options = { advice }
  for await (const entries of readCases(file, { encoding })) {
    let output = ''
    for (const entry of entries) {
      const reply = entry.reply ?? evaluateLoaded(entry.question, options) ?? (await evaluate(entry.question, options))
      if (entry.reply ?? reply.error?.code === 'invalid-case') process.exitCode = 1
      output += `${JSON.stringify(reply)}\n`
    }
    if (output && !process.stdout.write(output)) await once(process.stdout, 'drain')
  }
}
