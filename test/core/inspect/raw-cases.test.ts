/** The workbench asks a real PHP for the raw form of a case, so that form must have the case's own answer. */
import { spawnSync } from 'node:child_process'
import { expect, test } from 'vitest'
import { rawCase } from '../../../core/entries/cases.ts'
import { evaluate, type Case } from '../../../core/index.ts'
import known from '../../cases/known-misses.json'
import { hasPhp } from '../../differential/default-php.ts'
import { casesOf } from '../../support/cases.ts'

const CASES_PER_FILE = 150

/** The answer to a message that ICU refuses is the message, whose raw form has other names in its placeholders. */
const isRefusedMessage = (input: Case) => input.op === 'message' && input.expect === input.pattern
const isComparable = (input: Case) => input.expect !== undefined && !(input.id! in known) && !isRefusedMessage(input)

/** The first cases of a file that have a raw form, with their recorded answers. */
async function rawCasesOf(file: string) {
  const pairs = []
  for (const input of casesOf(file).filter(isComparable).slice(0, CASES_PER_FILE)) {
    const raw = await rawCase(input)
    if (raw) pairs.push({ raw, answer: input.expect })
  }
  expect(pairs.length).toBeGreaterThan(CASES_PER_FILE / 3)
  return pairs
}

test.for(['icu-number.jsonl', 'icu-calendars.jsonl'])('the raw cases of %s have the recorded answers', async (file) => {
  for (const { raw, answer } of await rawCasesOf(file)) {
    const { result } = await evaluate(raw as Case, { advice: false })
    expect(result, JSON.stringify(raw)).toBe(answer)
  }
})

const FORMAT_MESSAGES = `
  function format($case) {
    date_default_timezone_set($case['config']['timeZone']);
    $params = array_map(fn ($value) => is_array($value) ? new DateTime($value['$date']) : $value, $case['params']);
    return MessageFormatter::formatMessage($case['config']['locale'], $case['pattern'], $params);
  }
  echo json_encode(array_map('format', json_decode(stream_get_contents(STDIN), true)));`

// `evaluate` would rewrite a raw message a second time, so these go to PHP itself.
test.skipIf(!hasPhp)('PHP prints the raw form of a message as Yii printed the message', async () => {
  const pairs = await rawCasesOf('messages.jsonl')
  const input = JSON.stringify(pairs.map(({ raw }) => raw))
  const { stdout } = spawnSync('php', ['-r', FORMAT_MESSAGES], { input, encoding: 'utf8' })
  expect(JSON.parse(stdout)).toEqual(pairs.map(({ answer }) => answer))
})
