/** `formatlab validate`: checks text as Yii's `DateValidator` does. */
import { evaluate } from '../../core/index.ts'
import { printReply } from '../report.ts'
import { configOf, type ServerFlags } from '../server-flags.ts'

export async function validate(
  { text, type, pattern }: { text: string; type: string; pattern?: string },
  flags: ServerFlags & { strict?: boolean },
): Promise<void> {
  const config = await configOf(flags)
  printReply(await evaluate({ op: 'validate', value: text, format: [type, pattern], strict: flags.strict, config }))
}
