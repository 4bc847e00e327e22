/** `formatlab message`: prints a message as `Yii::t()` does. */
import { parseJson } from '../../core/entries/basics.ts'
import { evaluate, type MessageParams } from '../../core/index.ts'
import { printReply } from '../report.ts'
import { configOf, type ServerFlags } from '../server-flags.ts'

export async function message(
  pattern: string,
  json: string | undefined,
  flags: ServerFlags & { source?: string },
): Promise<void> {
  const params = json === undefined ? undefined : (parseJson(json, 'the params') as MessageParams)
  const config = await configOf(flags)
  printReply(await evaluate({ op: 'message', pattern, params, source: flags.source, config }))
}
