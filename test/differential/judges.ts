/** The PHPs that are asked: Debian's own, and the WebAssembly builds of each version, which have ICU 74. */
import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join, resolve } from 'node:path'
import type { Case } from '../../core/index.ts'

const ORACLE = join(import.meta.dirname, 'oracle.php')
const lines = (questions: Case[]) => questions.map((question) => JSON.stringify(question)).join('\n')
const answers = (output: string): unknown[] =>
  output
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line))

const probe = ['-r', 'echo PHP_MAJOR_VERSION, ".", PHP_MINOR_VERSION, " ", INTL_ICU_VERSION;']
export const hasPhp = /^8\.2 72\./.test(spawnSync('php', probe, { encoding: 'utf8' }).stdout ?? '')

export const askPhp = (questions: Case[]) =>
  answers(
    spawnSync('php', [ORACLE], {
      input: lines(questions),
      encoding: 'utf8',
      maxBuffer: 1e9,
      env: { ...process.env, LC_ALL: 'C' },
    }).stdout,
  )

/** A folder in which `@php-wasm/node` and `@php-wasm/universal` are installed. */
export const builds = process.env.FORMATLAB_WASM

export async function openBuild(version: string) {
  const load = createRequire(resolve(builds!, 'package.json'))
  const options = { extensions: ['intl'], emscriptenOptions: { processId: 1 } }
  const php = new (load('@php-wasm/universal').PHP)(await load('@php-wasm/node').loadNodeRuntime(version, options))
  php.writeFile('/oracle.php', readFileSync(ORACLE))
  return {
    async ask(questions: Case[]) {
      php.writeFile('/questions.jsonl', lines(questions))
      const code = "<?php const QUESTIONS = '/questions.jsonl'; require '/oracle.php';"
      return answers((await php.run({ code })).text)
    },
    close: () => php.exit(),
  }
}
