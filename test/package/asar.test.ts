import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { extractAll, listPackage } from '@electron/asar'
import { expect, test } from 'vitest'
import config from '../../build/electron/builder.json'
import { root, scratch } from '../support/command.ts'
import { URLS } from '../support/stores.ts'

// An empty file stands in for Electron, so this proves the config and the list of files, and cannot flip the fuses.
test.runIf(process.env.FORMATLAB_TEST_PACKAGES)('app.asar holds all that the app loads', { timeout: 600_000 }, () => {
  const output = scratch()
  const electronDist = scratch({ electron: '', 'resources/.keep': '' })
  const settings = scratch({
    'builder.json': JSON.stringify({
      ...config,
      electronFuses: null,
      electronDist,
      directories: { ...config.directories, output },
    }),
  })
  execFileSync(
    'npx',
    ['electron-builder', '--linux', 'dir', '--publish', 'never', '--config', join(settings, 'builder.json')],
    { cwd: root },
  )
  const asar = join(
    output,
    readdirSync(output).find((name) => name.endsWith('unpacked'))!,
    'resources/app.asar',
  )

  const packed = new Set(listPackage(asar, { isPack: false }))
  const built = ['dist', 'data'].flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true }).map((file) => `/${folder}/${file}`),
  )
  expect(built.length).toBeGreaterThan(1000)
  expect(
    built.filter((file) => statSync(root + file).isFile() && !file.endsWith('.d.ts') && !packed.has(file)),
  ).toEqual([])

  // Every module of the main process must find its imports among what was packed.
  const app = scratch()
  extractAll(asar, app)
  expect(JSON.parse(readFileSync(join(app, 'package.json'), 'utf8')).main).toBe('dist/main.js')
  const chunks = readdirSync(join(app, 'dist')).filter((file) => /-[\w-]{8}\.js$/.test(file))
  const script = `for (const file of ${JSON.stringify(chunks)}) await import('./dist/' + file)
    await Promise.all(['yaml', '@faker-js/faker'].map((name) => import(name)))
    console.log((await (await import('./dist/index.js')).createFormatter({ locale: 'de', icu: 78 })).asDate(0, 'long'))`
  expect(execFileSync(process.execPath, ['--input-type=module', '-e', script], { cwd: app, encoding: 'utf8' })).toBe(
    '1. Januar 1970\n',
  )

  // Outside the checkout there is no driver but those that were packed.
  const load = `import { ActiveFixture, loadFixtures } from './dist/fixtures.js'
    class Packed extends ActiveFixture {
      tableName = 'packed'
      loadSchema = () => ['redis', 'mongodb'].includes(this.db.kind) || this.execute('create table if not exists packed (name varchar(9) primary key)')
      getData = () => [{ name: 'a' }]
    }
    const { packed, unload } = await loadFixtures({ db: process.argv[1], fixtures: { packed: Packed } })
    console.log((await packed.getModel(0)).name)
    await unload()`
  for (const url of Object.values(URLS).filter(Boolean))
    {expect(
      execFileSync(process.execPath, ['--input-type=module', '-e', load, url!], { cwd: app, encoding: 'utf8' }),
      url,
    ).toBe('a\n')}
})

test('flipping the fuses leaves a signature that Apple Silicon accepts, and needs no Keychain', () => {
  expect(config.electronFuses).toMatchObject({ resetAdHocDarwinSignature: true })
  expect(config.electronFuses).not.toHaveProperty('enableCookieEncryption')
})
