import { expect, test } from 'vitest'
import { scratch } from '../support/command.ts'
import { handlersFor } from './handlers.ts'

const UPGRADE = { from: { icu: 67 }, to: { icu: 76 } }

const projectWith = (files: Record<string, string>) => handlersFor(scratch({ 'composer.json': '{}', ...files }))

test('a project’s server comes with its sources, and a file that is refused is an answer', async () => {
  const { report } = await projectWith({ Dockerfile: 'FROM php:8.3-fpm' })('project:server', {})
  expect(report).toMatchObject({ server: { php: '8.3' }, sources: { php: expect.stringContaining('Dockerfile:1') } })
  const { problem } = await projectWith({ 'compose.yaml': 'services: [' })('project:server', {})
  expect(problem).toContain('compose.yaml cannot be read as YAML')
})

test('a folder that nobody has named, and that is no project, is not searched', async () => {
  const call = handlersFor(scratch({ 'other/Dockerfile': 'FROM php:8.3-fpm' }))
  expect(await call('project:server', {})).toEqual({})
  expect(await call('project:compare', UPGRADE)).toBeNull()
})

test('changes are named within the project, and share their config', async () => {
  const call = projectWith({ 'views/a.php': "<?= $f->asTime($t) ?>\n<?= $f->asTime($t, 'short') ?>" })
  const { changes, configs } = await call('project:compare', UPGRADE)
  const inView = changes.filter(({ file }) => file === 'views/a.php')
  expect(inView.map(({ line }) => line)).toEqual([1, 2])
  expect(inView[0]!.case.config).toBeUndefined()
  expect(configs).toMatchObject([{ icu: 76 }])
})

test('a server is only its releases, and those must be known', async () => {
  const call = projectWith({})
  await expect(call('project:compare', { ...UPGRADE, to: { php: '5.6' } })).rejects.toThrow('php')
  await expect(call('project:compare', { ...UPGRADE, to: 'Dockerfile' as never })).rejects.toThrow('Bad request')
})
