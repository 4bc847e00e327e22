/** Times a keystroke in the pattern editor, from the key going down to the end of the frame that paints the result. */
import { chromium, type Page } from '@playwright/test'
import { findBrowser } from '../../test/e2e/harness/browser.ts'
import { startWorkbench } from '../../test/support/command.ts'
import { quantile, report, scatteredTimestamp } from './measure.ts'

const FRAME_MS = 1000 / 60

/** Six characters are typed and deleted again, ten times over. */
const ROUND = [...',d.m.Y', ...Array<string>(6).fill('Backspace')]
const KEYS = Array.from({ length: 10 }, () => ROUND).flat()
const PAUSE_BETWEEN_KEYS_MS = 110

/** The tabs that are measured, each with a text that shows when it is ready. */
const READY_TEXTS = { Playground: 'Token by token', Locales: /^\d+ locales$/ }

const TABLE_VALUES = Array.from({ length: 50 }, (_, index) => String(scatteredTimestamp(index + 1)))
/** The window of the benchmark shows about this many rows of the table. */
const ROWS_IN_VIEW = 7

/**
 * This runs in the page. For each key it notes the delay, and whether the result changed before the next paint,
 * together with the rows in view if there is a table.
 */
const WATCH = `
  window.delays = []
  window.inOwnFrame = []
  const isTableCurrent = () => {
    const rows = document.querySelectorAll('[aria-label="Values"] [aria-busy]')
    return [...rows].slice(0, ${ROWS_IN_VIEW}).every((row) => row.ariaBusy === 'false')
  }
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
    inOwnFrame.push(!window.hasPainted && isTableCurrent())
    // A message posted in a frame's callback is handled once that frame has been painted.
    const { port1, port2 } = new MessageChannel()
    port1.onmessage = () => delays.push(performance.now() - pressedAt)
    requestAnimationFrame(() => port2.postMessage(0))
  }).observe(document.body, { subtree: true, childList: true, characterData: true })`

async function showTab(page: Page, tab: string, readyText: string | RegExp): Promise<void> {
  await page.getByRole('tab', { name: tab }).click()
  await page.getByText(readyText).waitFor()
}

async function fillTable(page: Page): Promise<void> {
  await showTab(page, 'Playground', READY_TEXTS.Playground)
  await page.evaluate((text) => navigator.clipboard.writeText(text), TABLE_VALUES.join('\n'))
  await page.getByLabel('Value', { exact: true }).press('ControlOrMeta+v')
  const answeredRows = page.getByRole('table', { name: 'Values' }).locator('[aria-busy="false"]')
  await answeredRows.nth(TABLE_VALUES.length - 1).waitFor()
}

/** `place` names what is on the screen, for the lines of the report. */
async function typeIn(page: Page, place: string): Promise<void> {
  await page.locator('textarea[aria-label="Pattern"]').focus()
  await page.keyboard.press('End')
  await page.evaluate('delays.length = 0; inOwnFrame.length = 0')
  for (const key of KEYS) {
    await page.keyboard.press(key)
    await page.waitForTimeout(PAUSE_BETWEEN_KEYS_MS)
  }

  const delays = await page.evaluate<number[]>('delays')
  const inOwnFrame = await page.evaluate<boolean[]>('inOwnFrame')
  const share = inOwnFrame.filter(Boolean).length / KEYS.length
  report(`Keys in ${place} whose result is in their own frame`, 100 * share, '%', { min: 90 })
  report(`Keystroke to paint in ${place}, median of ${delays.length}`, quantile(delays, 0.5) / FRAME_MS, 'frames')
  report(`Keystroke to paint in ${place}, 95th percentile`, quantile(delays, 0.95) / FRAME_MS, 'frames')
}

export async function benchKeystrokes(folder: string): Promise<void> {
  const browser = await chromium.launch({ executablePath: await findBrowser() })
  const host = await startWorkbench(folder)
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, permissions: ['clipboard-write'] })
    await page.goto(host.url)
    await page.evaluate(WATCH)
    for (const [tab, readyText] of Object.entries(READY_TEXTS)) {
      await showTab(page, tab, readyText)
      await typeIn(page, tab)
    }
    await fillTable(page)
    await typeIn(page, `a table of ${TABLE_VALUES.length} values`)
  } finally {
    await Promise.all([browser.close(), host.stop()])
  }
}
