/** Runs the manual's examples. In `js`, `// =>` gives a line's value; in `console`, a `$` line is followed by its output. */
import { spawnSync } from 'node:child_process'
import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { withTables } from '../build/docs/tables.ts'
import { CLI, formatlab, root, scratch } from './support/command.ts'

const PAGES = [
  'README.md',
  ...readdirSync('docs')
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
]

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

  test.for(blocks('js'))('example %#', (block) => {
    const script = `import assert from 'node:assert/strict'\n${block.replace(/^(.*) \/\/ => (.*)$/gm, 'assert.deepEqual($1, $2)')}`
    expect(
      spawnSync(process.execPath, ['--input-type=module', '-e', script], { cwd: root, encoding: 'utf8' }),
    ).toMatchObject({ status: 0, stderr: '' })
  })

  test.for(blocks('console'))('session %#', (block) => {
    const cwd = scratch()
    cpSync(join(root, 'examples'), join(cwd, 'examples'), { recursive: true })
    for (const [command, ...output] of block
      .split(/^\$ /m)
      .slice(1)
      .map((step) => step.split('\n')))
      expect(
        spawnSync('sh', ['-c', `formatlab() { "$0" "$CLI" "$@"; }; ${command} 2>&1`, process.execPath], {
          cwd,
          env: { ...process.env, CLI },
          encoding: 'utf8',
        }).stdout,
      ).toBe(output.join('\n'))
  })

  test.runIf(blocks('jsonl').length > 0)('has cases that pass', () => {
    expect(formatlab(['check', '-'], { input: blocks('jsonl').join('') }).stdout).toContain(' 0 failed')
  })
})
