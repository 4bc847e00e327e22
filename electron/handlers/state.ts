/** Keeps what is on the screen for the next start. */
import { existsSync, renameSync } from 'node:fs'
import { join } from 'node:path'
import { attempt, isRecord, parseJson } from '../../core/entries/basics.ts'
import { readText, writeAtomically } from '../../core/entries/node.ts'
import type { Handlers } from '../contract.ts'
import type { HandlerContext } from './context.ts'

const STATE_VERSION = 1

export function stateHandlers({ home }: HandlerContext): Handlers<'state:load' | 'state:save'> {
  const path = join(home, 'state.json')
  return {
    'state:load'() {
      if (!existsSync(path)) return { state: null }
      const json = attempt(() => parseJson(readText(path), path))
      if (isRecord(json) && json.version === STATE_VERSION && isRecord(json.state)) return { state: json.state }
      // The file is moved aside, since the next save would replace it.
      const kept = join(home, `state-${Date.now()}.json`)
      renameSync(path, kept)
      return { state: null, problem: `The last state is damaged or from a newer release. It is kept as ${kept}.` }
    },
    'state:save'({ state }) {
      writeAtomically(path, JSON.stringify({ version: STATE_VERSION, state }))
      return null
    },
  }
}
