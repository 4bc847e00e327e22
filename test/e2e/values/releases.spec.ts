/** What each release has saved or linked still opens whole. `test/samples/workbench` has a state and a link of each. */
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../../support/command.ts'
import { savedState } from '../screen.ts'
import { expect, test } from '../workbench.ts'

const RELEASES = [
  { name: '1', result: 'CHF 1’234.50' },
  { name: '2', result: 'Zoë hat 2 Dateien' },
  { name: '3', result: '2014-10-06T00:00:00.000000Z' },
  { name: '4', result: '30. Dezember 2025', summary: '1 of 2 pass' },
]

const sample = (file: string) => readFileSync(join(root, 'test/samples/workbench', file), 'utf8')

test('the saved state and the link of each release open whole', async ({ app, page }) => {
  for (const { name, result, summary } of RELEASES) {
    async function expectOpened() {
      await expect(app.named('Formatted')).toHaveText(result)
      if (summary) await expect(page.getByText(summary)).toBeVisible()
    }
    const stateText = sample(`${name}-state.json`)
    app.write({ 'home/state.json': stateText })
    await app.open()
    await expectOpened()
    // A change makes the page save what it has loaded, which must still hold all of the sample.
    await app.tab('Convert')
    const { state } = JSON.parse(stateText)
    // The case in the form may have moved to the top of the history by now.
    const whole = { ...state, tab: 'Convert', history: expect.arrayContaining(state.history) }
    await expect.poll(() => JSON.parse(savedState(app)).state).toMatchObject(whole)

    await app.open({ op: 'format', value: 'another', format: 'raw' })
    await expect(app.named('Formatted')).toHaveText('another')
    await app.follow(sample(`${name}-link.txt`).trim().replace('formatlab://app/', page.url().split('#')[0]!))
    await expectOpened()
    await app.stop()
  }
})
