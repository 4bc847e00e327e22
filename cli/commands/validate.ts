import { evaluate } from '../../core/index.ts'
import { printReply } from '../report.ts'
import { configOf, type ServerFlags } from '../server-flags.ts'

export async function validate(
  value: string,
  type: string,
  pattern: string | undefined,
  flags: ServerFlags & { strict?: boolean },
): Promise<void> {
  printReply(
    await evaluate({
      op: 'validate',
      value,
      format: [type, pattern],
      strict: flags.strict,
      config: await configOf(flags),
    }),
  )
}
