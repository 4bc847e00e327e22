/** Runs a case with observers on the engine's parsers, and gives the steps of the parse that decided its reply. */
import type { Case } from '../../cases/case.ts'
import { setupFor } from '../../cases/setups.ts'
import type { Setup } from '../../formatter/create.ts'
import { opOf } from '../../ops/table.ts'
import { FormatlabError, reasonOf } from '../../support/errors.ts'
import { validCase } from '../case.ts'
import { DateRecorder } from './date-recorder.ts'
import { NumberRecorder } from './number-recorder.ts'
import type { ParseSteps } from './steps.ts'

function errorFrom(run: () => void): FormatlabError | undefined {
  try {
    run()
    return undefined
  } catch (error) {
    if (error instanceof FormatlabError) return error
    throw error
  }
}

/** The steps of the last parse that `read` makes. It gives `undefined` if no parser with tokens decided the outcome. */
export async function observeParse(
  config: Case['config'],
  read: (setup: Setup) => unknown,
): Promise<ParseSteps | undefined> {
  // A fault of the config is for the case's own reply to report.
  const setup = await setupFor(config).catch(() => undefined)
  if (!setup) return undefined
  const observers = { dates: new DateRecorder(), numbers: new NumberRecorder() }
  const error = errorFrom(() => setup.server.observed(observers, () => read(setup)))
  const record = observers.dates.record ?? observers.numbers.record
  if (!record) return undefined
  if (!error) return { ...record.progress(), ...record.outcome() }

  // A reader that tries one format after another ends with an error of its own, which its last try does not explain.
  if (record.failure !== undefined && !error.message.includes(record.failure)) return undefined
  const progress = record.progress()
  const [token, ...unreached] = progress.unreached
  const { start, end } = error.span ?? { start: token ? progress.used : 0, end: progress.text.length }
  const stop = { reason: record.failure ?? reasonOf(error), start, end, token }
  return { ...progress, stop, unreached, fields: [], adjustments: [] }
}

/** The steps of a case that reads text, such as one of `parse`. Any other case gives `undefined`. */
export async function parseSteps(given: Case): Promise<ParseSteps | undefined> {
  const input = validCase(given)
  const readText = input && opOf(input).readText
  return readText && observeParse(input.config, (setup) => readText(input, setup))
}
