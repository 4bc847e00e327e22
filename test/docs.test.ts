/** Runs the manual's examples. In `js`, `// =>` gives a line's value; in `console`, a `$` line is followed by its output. */
import { spawnSync } from 'node:child_process'
import { closeSync, cpSync, existsSync, openSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { parse, type ParseEntry } from 'shell-quote'
import { describe, expect, test } from 'vitest'
import { withTables } from '../build/docs/tables.ts'
import { CLI, formatlab, root, scratch } from './support/command.ts'

const PAGES = [
  'README.md',
  ...readdirSync('docs')
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
]

/** shell-quote gives a glob and an operator as objects. The manual's only operator is the pipe. */
function textOf(word: ParseEntry) {
  if (typeof word === 'string') return word
  return 'pattern' in word ? word.pattern : '|'
}

/** Runs `formatlab ...` or `echo ... | formatlab ...` without a shell, which Windows lacks. */
function printedBy(command: string, cwd: string) {
  const words = parse(command).map(textOf)
  const start = words.indexOf('formatlab')
  const log = join(scratch(), 'output')
  const output = openSync(log, 'a')
  const input = start > 0 ? `${words.slice(1, start - 1).join(' ')}\n` : ''
  spawnSync(process.execPath, [CLI, ...words.slice(start + 1)], { cwd, input, stdio: ['pipe', output, output] })
  closeSync(output)
  return readFileSync(log, 'utf8')
}

describe.for(PAGES)('%s', (page) => {
  const text = readFileSync(page, 'utf8')
  const blocks = (language: string) =>
    [...text.matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms'))].map(([, block]) => block!)

  test('has current tables and no dead links', async () => {
    expect(text === (await withTables(text)), 'Run npm run docs').toBe(true)
    expect(
      [...text.matchAll(/\]\((?!http)([^)#]+)/g)]
        .map(([, link]) => link!)
        .filter((link) => !existsSync(join(dirname(page), link))),
    ).toEqual([])
  })

  test.for(blocks('js'))('JavaScript example %# gives the values that the page shows', (block) => {
    const script = `import assert from 'node:assert/strict'\n${block.replace(/^(.*) \/\/ => (.*)$/gm, 'assert.deepEqual($1, $2)')}`
    expect(
      spawnSync(process.execPath, ['--input-type=module', '-e', script], { cwd: root, encoding: 'utf8' }),
    ).toMatchObject({ status: 0, stderr: '' })
  })

  test.for(blocks('console'))('console example %# prints what the page shows', (block) => {
    const cwd = scratch()
    cpSync(join(root, 'examples'), join(cwd, 'examples'), { recursive: true })
    for (const step of block.split(/^\$ /m).slice(1)) {
      const [command, ...output] = step.split('\n')
      expect(printedBy(command!, cwd)).toBe(output.join('\n'))
    }
  })

  test.runIf(blocks('jsonl').length > 0)('has cases that pass', () => {
    expect(formatlab(['check', '-'], { input: blocks('jsonl').join('') }).stdout).toContain(' 0 failed')
  })
})
