/** The desktop app as electron-builder packages it for Linux. */
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { extractAll, listPackage } from '@electron/asar'
import { chromium, expect as expectOnPage } from '@playwright/test'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import config from '../../build/electron/builder.js'
import { findRuntime, versionOf } from '../../build/electron/runtime.ts'
import { canShowWindows, startDisplay } from '../e2e/harness/display.ts'
import { root, scratch } from '../support/command.ts'
import { tableRows } from '../support/sqlite.ts'
import { URLS } from '../support/stores.ts'

const runtime = findRuntime()
const canPackage = Boolean(process.env.FORMATLAB_TEST_PACKAGES && runtime && process.platform === 'linux')
if (!canPackage) {
  console.warn('Skipping the packaged app: it needs Linux, FORMATLAB_TEST_PACKAGES=1 and npm run electron.')
}

const MEGABYTE = 2 ** 20

const filesUnder = (folder: string) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((file) => statSync(join(folder, file)).isFile())

const runModule = (cwd: string, script: string, ...args: string[]) =>
  execFileSync(process.execPath, ['--input-type=module', '-e', script, ...args], { cwd, encoding: 'utf8' })

describe.runIf(canPackage)('the packaged app', () => {
  let output: string
  let unpacked: string
  /** The contents of `app.asar`, outside the checkout, where nothing is installed but what was packed. */
  let extracted: string

  beforeAll(() => {
    output = mkdtempSync(join(tmpdir(), 'formatlab package '))
    const settings = [
      `-c.electronDist=${runtime!.folder}`,
      `-c.electronVersion=${versionOf(runtime!)}`,
      `-c.directories.output=${output}`,
    ]
    const command = [
      'electron-builder',
      '--config',
      'build/electron/builder.js',
      '--linux',
      'dir',
      '--publish',
      'never',
    ]
    execFileSync('npx', [...command, ...settings], { cwd: root })
    unpacked = join(
      output,
      readdirSync(output).find((name) => name.endsWith('unpacked'))!,
    )
    extracted = join(output, 'extracted')
    extractAll(join(unpacked, 'resources/app.asar'), extracted)
  }, 600_000)

  afterAll(() => rmSync(output, { recursive: true, force: true }))

  test('holds all that was built, but for the command and the types', () => {
    const packed = new Set(listPackage(join(unpacked, 'resources/app.asar'), { isPack: false }))
    const built = ['dist', 'data'].flatMap((folder) =>
      filesUnder(join(root, folder)).map((file) => `/${folder}/${file}`),
    )
    expect(built.length).toBeGreaterThan(1000)
    expect(built.filter((file) => !packed.has(file) && !file.endsWith('.d.ts'))).toEqual(['/dist/cli.js'])
  })

  test('adds less than 43 MB to Electron, and has one language of Chromium’s', () => {
    const resources = join(unpacked, 'resources')
    const bytes = filesUnder(resources).reduce((sum, file) => sum + statSync(join(resources, file)).size, 0)
    expect(bytes / MEGABYTE).toBeLessThan(43)
    expect(readdirSync(join(unpacked, 'locales'))).toEqual(['en-US.pak'])
  })

  test('has every dependency that its modules import', () => {
    const { main, dependencies } = JSON.parse(readFileSync(join(extracted, 'package.json'), 'utf8'))
    expect(main).toBe('dist/main.js')
    const names = Object.keys(dependencies).filter((name) => !['commander', 'open'].includes(name))
    const script = `
      for (const name of ${JSON.stringify(names)}) await import(name)
      const { createFormatter } = await import('./dist/index.js')
      const formatter = await createFormatter({ locale: 'de', icu: 78 })
      console.log(formatter.asDate(0, 'long'), formatter.asHtml('<b>x</b>'))`
    expect(runModule(extracted, script)).toBe('1. Januar 1970 <b>x</b>\n')
  })

  test.for(Object.entries(URLS).filter(([, url]) => url))('loads into %s with its own driver', ([, url]) => {
    const script = `
      import { ActiveFixture, loadFixtures } from './dist/fixtures.js'
      class Packed extends ActiveFixture {
        tableName = 'packed'
        getData = () => [{ name: 'a' }]
        async loadSchema() {
          if (['redis', 'mongodb'].includes(this.db.kind)) return
          await this.execute('create table if not exists packed (name varchar(9) primary key)')
        }
      }
      const { packed, unload } = await loadFixtures({ db: process.argv[1], fixtures: { packed: Packed } })
      console.log((await packed.getModel(0)).name)
      await unload()`
    expect(runModule(extracted, script, url!)).toBe('a\n')
  })

  /** The fuses keep Playwright from launching the app, so it attaches to the page of an app that is running. */
  async function startPackaged(project: string) {
    onTestFinished(await startDisplay())
    const flags = ['--remote-debugging-port=0', ...(process.getuid?.() === 0 ? ['--no-sandbox'] : [])]
    const home = scratch()
    const { LC_ALL: _, ...inherited } = process.env
    const env = { ...inherited, HOME: home, FORMATLAB_HOME: home, LANG: 'de_CH.UTF-8', LANGUAGE: 'de_CH' }
    const app = spawn(join(unpacked, 'formatlab'), [...flags, project], { cwd: home, env })
    onTestFinished(async () => {
      if (app.kill()) await once(app, 'exit')
    })
    for await (const line of createInterface({ input: app.stderr })) {
      const address = /ws:\/\/\S+/.exec(line)?.[0]
      if (!address) continue
      const [context] = (await chromium.connectOverCDP(address)).contexts()
      return context!.pages()[0] ?? context!.waitForEvent('page')
    }
    throw new Error('The packaged app did not start')
  }

  test.runIf(canShowWindows())('starts in the system’s locale, scans a project, and loads its fixtures', async () => {
    const project = scratch()
    cpSync(join(root, 'examples/yii'), project, { recursive: true })
    const page = await startPackaged(project)
    const see = expectOnPage.configure({ timeout: 30_000 })
    const press = (name: string) => page.getByRole('button', { name, exact: true }).click()

    await page.getByRole('tab', { name: 'Playground' }).click()
    await see(page.getByLabel('Locale', { exact: true })).toHaveValue('de-CH')
    await page.getByRole('tab', { name: 'Project' }).click()
    await see(page.getByText('12-hour-without-am-pm').filter({ visible: true }).first()).toBeVisible()
    await press('fixtures')
    await press('Load all')
    await press('Empty and load')
    await see(page.getByText('Loaded 3 rows')).toBeVisible()
    expect(tableRows(project, 'user')).toHaveLength(2)
  })
})

test('flipping the fuses leaves a signature that Apple Silicon accepts, and needs no Keychain', () => {
  expect(config.electronFuses).toMatchObject({ resetAdHocDarwinSignature: true })
  expect(config.electronFuses).not.toHaveProperty('enableCookieEncryption')
})
