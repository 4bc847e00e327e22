/** `formatlab message`: prints a message as `Yii::t()` does. */
import { evaluate, type MessageParams } from '../../core/index.ts'
import { arrayArgument } from '../arrays.ts'
import { printReply } from '../report.ts'
import { configOf, type ServerFlags } from '../server-flags.ts'

export async function message(
  pattern: string,
  paramsText: string | undefined,
  flags: ServerFlags & { source?: string },
): Promise<void> {
  const params =
    paramsText === undefined ? undefined : ((await arrayArgument(paramsText, 'the params')) as MessageParams)
  const config = await configOf(flags)
  printReply(await evaluate({ op: 'message', pattern, params, source: flags.source, config }))
}
