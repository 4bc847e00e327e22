/** Everything that the page may ask of a worker. `client.ts` is the page's end of it. */
import { rawCase } from '../../core/entries/cases.ts'
import type { Servers } from '../../core/entries/comparison.ts'
import { importMessages, reviewConfig } from '../../core/entries/config.ts'
import { evaluate, type Case, type Config, type Reply } from '../../core/index.ts'
import type { Findings } from '../compare/changes/groups.ts'
import { convertToAll } from './conversions.ts'
import { playgroundDetails, referenceSamples } from './details.ts'
import { importPicked } from './picked-config.ts'
import { withExpectation } from './pin.ts'
import { answerRows } from './rows.ts'

const evaluateAll = (cases: Case[], options = { advice: false }): Promise<Reply[]> =>
  Promise.all(cases.map((input) => evaluate(input, options)))

/** Only the Compare tab needs this code, so a worker does not load it at its start. */
async function compareOwnFormats(config: Config, servers: Servers): Promise<Findings> {
  return (await import('./own-formats.ts')).compareOwnFormats(config, servers)
}

export const api = {
  evaluate,
  evaluateAll,
  answerRows,
  playgroundDetails,
  referenceSamples,
  convertToAll,
  compareOwnFormats,
  withExpectation,
  importPicked,
  importMessages,
  rawCase,
  reviewConfig,
}

export type Api = typeof api
