import { execFileSync } from 'node:child_process'
import { cpSync, existsSync, readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { chromium } from '@playwright/test'
import { build, preview } from 'vite'
import { expect, test } from 'vitest'
import { findBrowser } from '../e2e/harness/browser.ts'
import { root, scratch, startWorkbench } from '../support/command.ts'

const enabled = process.env.FORMATLAB_TEST_PACKAGES
if (!enabled) {
  console.warn('Skipping the install tests, which take minutes: FORMATLAB_TEST_PACKAGES is not set.')
}

const run = (cwd: string, command: string, ...args: string[]) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' })

/** The working tree without what git ignores, so that packing does not rebuild `dist/` under the other tests. */
function checkout() {
  const copy = scratch()
  for (const file of run(root, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0')) {
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(copy, file))
  }
  return copy
}

const SOURCES = {
  tarball() {
    const copy = checkout()
    run(copy, 'npm', 'ci', '--include=dev', '--prefer-offline', '--no-audit')
    run(copy, 'npm', 'pack')
    return join(
      copy,
      readdirSync(copy).find((file) => file.endsWith('.tgz'))!,
    )
  },
  'git URL'() {
    const copy = checkout()
    for (const args of ['init', 'add .', '-c user.name=test -c user.email=test@example.com commit -m test']) {
      run(copy, 'git', ...args.split(' '))
    }
    return `git+file://${copy}`
  },
}

const PROGRAM = `
  import { createFormatter } from 'formatlab'
  import { ActiveFixture, loadFixtures } from 'formatlab/fixtures'
  class Tags extends ActiveFixture { tableName = 'tag'; loadSchema() { return this.createTable('tag', { id: 'pk' }) }; getData() { return [{}] } }
  const { tags } = await loadFixtures({ db: 'sqlite::memory:', fixtures: { tags: Tags } })
  const classic = await createFormatter({ profile: 'classic' })
  // @ts-expect-error The classic profile has no spelled numbers.
  void classic.asSpellout
  console.log((await createFormatter({ locale: 'de' })).asSpellout(tags.size))`

test.runIf(enabled).for(Object.entries(SOURCES))(
  'installed from a %s, everything works',
  { timeout: 900_000 },
  async ([, source]) => {
    const cwd = scratch({
      'package.json': '{"type":"module"}',
      'use.ts': PROGRAM,
      'use.js': PROGRAM,
      'index.html': '<script type="module" src="./page.js"></script>',
    })
    run(cwd, 'npm', 'install', '--prefer-offline', '--no-audit', source())
    expect(
      ['electron', 'monaco-editor', 'vue', 'pg', 'mysql2', 'redis', 'mongodb'].filter((name) =>
        existsSync(join(cwd, 'node_modules', name)),
      ),
    ).toEqual([])
    const cli = join(cwd, 'node_modules/.bin/formatlab')
    expect(run(cwd, cli, 'format', '0', 'date', 'long', '--locale', 'fr')).toBe('1 janvier 1970\n')
    expect(run(cwd, 'node', 'use.js')).toBe('eins\n')
    run(
      cwd,
      'node',
      join(root, 'node_modules/typescript/bin/tsc'),
      ...'--noEmit --strict --module nodenext --target es2022 use.ts'.split(' '),
    )
    expect(() =>
      run(
        cwd,
        'node',
        '--input-type=module',
        '-e',
        "import { connect } from 'formatlab/fixtures'; await connect('postgres://127.0.0.1/test')",
      ),
    ).toThrow(/npm install --save-dev pg/)

    writeFileSync(
      join(cwd, 'page.js'),
      "import { createFormatter } from 'formatlab'\ncreateFormatter({ locale: 'de' }).then((f) => (document.body.textContent = f.asDate(0, 'long') + f.asHtml('<i x>')))",
    )
    await build({ root: cwd, configFile: false, logLevel: 'error' })
    const [host, site, browser] = await Promise.all([
      startWorkbench(cwd, { cli }),
      preview({ root: cwd, configFile: false, preview: { host: '127.0.0.1', port: 0 } }),
      chromium.launch({ executablePath: await findBrowser() }),
    ])
    try {
      const page = await browser.newPage({ locale: 'fr-FR', timezoneId: 'UTC' })
      await page.goto(host.url)
      await page.getByText('lundi 6 octobre 2014, 14:41').waitFor()
      await page.goto(site.resolvedUrls!.local[0]!)
      await page.getByText('1. Januar 1970<i></i>').waitFor()
      expect(await page.evaluate(() => performance.getEntriesByType('resource').length)).toBeLessThan(15)
    } finally {
      await Promise.all([browser.close(), site.close(), host.stop()])
    }
  },
)
