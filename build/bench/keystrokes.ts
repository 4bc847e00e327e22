/** From a key going down in the pattern editor to the end of the frame that paints the new result. */
import { chromium } from '@playwright/test'
import { findBrowser } from '../../test/e2e/harness/browser.ts'
import { startWorkbench } from '../../test/support/command.ts'
import { quantile, report } from './measure.ts'

const FRAME = 1000 / 60

const WATCH = `
  window.delays = []
  window.inOwnFrame = []
  addEventListener('keydown', (event) => {
    window.pressedAt = event.timeStamp
    window.hasPainted = false
    requestAnimationFrame(() => (window.hasPainted = true))
  }, true)
  new MutationObserver((changes) => {
    const inResult = ({ target }) => (target.parentElement ?? target).closest('.result')
    const pressedAt = window.pressedAt
    if (pressedAt === undefined || !changes.some(inResult)) return
    window.pressedAt = undefined
    inOwnFrame.push(!window.hasPainted)
    // A message posted in a frame's callback is handled once that frame has been painted.
    const { port1, port2 } = new MessageChannel()
    port1.onmessage = () => delays.push(performance.now() - pressedAt)
    requestAnimationFrame(() => port2.postMessage(0))
  }).observe(document.body, { subtree: true, childList: true, characterData: true })`

export async function benchKeystrokes(folder: string): Promise<void> {
  const [host, browser] = await Promise.all([
    startWorkbench(folder),
    chromium.launch({ executablePath: await findBrowser() }),
  ])
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } })
    await page.goto(host.url)
    await page.evaluate(WATCH)
    for (const tab of ['Playground', 'Locales']) {
      await page.getByRole('tab', { name: tab }).click()
      await page.getByText(tab === 'Locales' ? /^\d+ locales$/ : 'Token by token').waitFor()
      await page.locator('textarea[aria-label="Pattern"]').focus()
      await page.keyboard.press('End')
      await page.evaluate('delays.length = inOwnFrame.length = 0')
      for (let round = 0; round < 10; round++)
        for (const key of [...',d.m.Y', ...Array<string>(6).fill('Backspace')]) {
          await page.keyboard.press(key)
          await page.waitForTimeout(110)
        }
      const delays = await page.evaluate<number[]>('delays')
      const own = (await page.evaluate<boolean[]>('inOwnFrame')).filter(Boolean).length
      report(`Keys in ${tab} whose result is in their own frame`, (100 * own) / 120, '%', { least: 90 })
      report(`Keystroke to paint in ${tab}, median of ${delays.length}`, quantile(delays, 0.5) / FRAME, 'frames')
      report(`Keystroke to paint in ${tab}, 95th percentile`, quantile(delays, 0.95) / FRAME, 'frames')
    }
  } finally {
    await Promise.all([browser.close(), host.stop()])
  }
}
