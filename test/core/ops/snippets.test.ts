/** Runs the code that a case is copied as, and compares what it gives with the case's recorded answer. */
import { spawnSync } from 'node:child_process'
import { expect, test } from 'vitest'
import { phpSnippet, typescriptSnippet } from '../../../core/entries/cases.ts'
import * as formatlab from '../../../core/index.ts'
import type { Case } from '../../../core/index.ts'
import known from '../../cases/known-misses.json'
import { hasPhp } from '../../differential/default-php.ts'
import { casesOf } from '../../support/cases.ts'

const CASES_PER_FILE = 30

/** Picks cases with an answer, evenly from all of a file. */
function sampleOf(cases: Case[]) {
  const answered = cases.filter((input) => typeof input.expect === 'string' && !(input.id! in known))
  const step = Math.ceil(answered.length / CASES_PER_FILE)
  const sample = answered.filter((_, index) => index % step === 0)
  expect(sample.length).toBeGreaterThan(CASES_PER_FILE / 2)
  return sample
}

/** Runs each snippet in one PHP process, and gives what each printed. */
function outputsOf(snippets: string[]) {
  const script = `
    function outputOf($snippet) { ob_start(); eval($snippet); return ob_get_clean(); }
    echo json_encode(array_map('outputOf', json_decode(stream_get_contents(STDIN))));`
  return JSON.parse(spawnSync('php', ['-r', script], { input: JSON.stringify(snippets), encoding: 'utf8' }).stdout)
}

const printMoment = (date: string) => String.raw`
  echo ${date}->setTimezone(new DateTimeZone('UTC'))->format('Y-m-d\TH:i:s.u\Z');`

// The snippet of a parse only sets a variable, so `print` is added to it.
const PHP_FILES = [
  { file: 'php-render.jsonl', print: '' },
  { file: 'icu-render.jsonl', print: '' },
  { file: 'icu-number.jsonl', print: '' },
  { file: 'php-parse.jsonl', print: printMoment('$date') },
  { file: 'icu-parse.jsonl', print: printMoment('date_create("@$timestamp")') },
  { file: 'icu-lenient.jsonl', print: printMoment('date_create("@$timestamp")') },
  { file: 'icu-number-parse.jsonl', print: 'echo $number;' },
]

/** Without `!` or `|` in its pattern, PHP takes what a text leaves out from the real clock. */
function readsClock(input: Case) {
  return input.op === 'parse' && input.dialect === 'php' && !/[!|]/.test(input.pattern)
}

const isComparable = (input: Case) => !readsClock(input)

test.skipIf(!hasPhp).for(PHP_FILES)('the PHP of the cases in $file gives their answers', ({ file, print }) => {
  const cases = sampleOf(casesOf(file).filter(isComparable))
  const outputs = outputsOf(cases.map((input) => phpSnippet(input) + print))
  expect(outputs).toEqual(cases.map((input) => input.expect))
})

/** Stands in for the two members of Yii's application that the snippet of a message uses. */
const YII_STAND_IN = `
  class Yii { public static $app; }
  Yii::$app = new class {
    public function __set($name, $zone) { date_default_timezone_set($zone); }
    public function __get($name) { return $this; }
    public function format($pattern, $params, $locale) { return msgfmt_format_message($locale, $pattern, $params); }
  };`

test.skipIf(!hasPhp)('the PHP of intervals, constants and messages gives what Formatlab does', async () => {
  const config = { timeZone: 'Asia/Tokyo' }
  const pattern = '%R %y %m %d %a %H:%I'
  const cases: Case[] = [
    { op: 'render', dialect: 'interval', pattern, config, value: 'P1Y2DT3H' },
    { op: 'render', dialect: 'php', pattern, config, value: { $interval: 'PT90M', invert: true } },
    { op: 'render', dialect: 'interval', pattern, config, value: '2024-03-01 01:00/2024-01-31T10:00Z' },
    { op: 'render', dialect: 'icu', pattern: 'DateTime::COOKIE', config, value: 0 },
    { op: 'message', pattern: '{at,time,HH:mm}', params: { at: 0 }, config },
  ]
  const replies = await Promise.all(cases.map((input) => formatlab.evaluate(input)))
  const [, ...outputs] = outputsOf([YII_STAND_IN, ...cases.map(phpSnippet)])
  expect(outputs).toEqual(replies.map(({ result }) => result))
  expect(outputs.at(-1)).toBe('09:00')
})

const AsyncFunction = (async () => {}).constructor as FunctionConstructor

/** Runs a snippet against the library's source. Its result is its last line, or else its variable `result`. */
function runTypescript(snippet: string) {
  const lines = snippet.trim().split('\n')
  lines[0] = lines[0]!.replace(/^import (.*) from 'formatlab'$/, 'const $1 = formatlab')
  const result = snippet.includes('const { result }') ? 'result' : lines.pop()
  return new AsyncFunction('formatlab', `${lines.join('\n')}\nreturn ${result}`)(formatlab)
}

test.for(['yii2-numbers.jsonl', 'yii2-words.jsonl', 'messages.jsonl', 'php-render.jsonl'])(
  'the TypeScript of the cases in %s gives their answers',
  async (file) => {
    for (const input of sampleOf(casesOf(file))) {
      const snippet = typescriptSnippet(input)
      expect(await runTypescript(snippet), snippet).toBe(input.expect)
    }
  },
)
