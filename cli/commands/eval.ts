/** `formatlab eval`: answers a stream of cases, one reply a line. */
import { once } from 'node:events'
import { evaluateLoaded } from '../../core/entries/cases.ts'
import { evaluate } from '../../core/index.ts'
import { readCases } from '../case-files.ts'
import { limitHeapGrowth } from '../heap.ts'

/** A reply with an error is normal output. The exit code is 1 only if a line is not a valid case. */
export async function evalCases(file: string, flags: { advice?: boolean; encoding?: string }): Promise<void> {
  limitHeapGrowth()
  const options = { advice: flags.advice }
  for await (const entries of readCases(file, { encoding: flags.encoding })) {
    let output = ''
    for (const { input, reply: broken } of entries) {
      // Most cases find their data loaded, and answering those at once saves a promise for each.
      const reply = broken ?? evaluateLoaded(input, options) ?? (await evaluate(input, options))
      if (broken || reply.error?.code === 'invalid-case') process.exitCode = 1
      output += `${JSON.stringify(reply)}\n`
    }
    const hasRoom = process.stdout.write(output)
    if (!hasRoom) await once(process.stdout, 'drain')
  }
}
