/** Goes through several sorts of format by the keyboard alone. */
import { LARGE, saveScreenshot, SMALL } from './screen.ts'
import { expect, test, type Workbench } from './workbench.ts'

const START = {
  op: 'format',
  config: { locale: 'de-DE', now: '2024-01-03T00:00:00Z' },
  value: '',
  format: ['date', 'medium'],
}

const STEPS = [
  { format: 'date', value: '2024-12-30', result: '30.12.2024', readsBack: true },
  { format: 'currency', value: '1234.5', result: '1.234,50 €', readsBack: true },
  { format: 'render icu-number', value: '1234.5', result: '1.234,50', readsBack: true },
  { format: 'shortSize', value: '1536', result: '1,5 KiB', readsBack: true },
  { format: 'relativeTime', value: '2024-01-01', result: 'vor 2 Tagen', readsBack: false },
]

/** The cards around the result follow it by a few frames. */
const SETTLE_MILLISECONDS = 300

/** Starts in Value and ends in Format. */
async function enterByKeys(app: Workbench, value: string, format: string) {
  const { keyboard } = app.page
  await keyboard.press('ControlOrMeta+a')
  await keyboard.type(value)
  await keyboard.press('Tab')
  await keyboard.press('Home')
  while ((await app.named('Format').inputValue()) !== format) await keyboard.press('ArrowDown')
}

/** Runs in the page. An element of one pixel is hidden on purpose, and one pixel of overflow is rounding. */
function textsCutShort(elements: Element[]) {
  const cut = elements.filter(({ clientWidth, scrollWidth }) => clientWidth > 1 && scrollWidth > clientWidth + 1)
  return cut.map(({ textContent }) => textContent)
}

for (const colorScheme of ['light', 'dark'] as const) {
  for (const size of [SMALL, LARGE]) {
    test(`each format is reached by keys and shows no error, ${colorScheme} at ${size.width}`, async ({
      app,
      page,
    }) => {
      await page.emulateMedia({ colorScheme })
      await page.setViewportSize(size)
      await app.open(START)
      await app.named('Value').focus()
      for (const { format, value, result, readsBack } of STEPS) {
        await enterByKeys(app, value, format)
        await expect(app.named('Formatted')).toHaveText(result)
        await expect(app.named('Unformatted')).toHaveCount(readsBack ? 1 : 0)
        await page.waitForTimeout(SETTLE_MILLISECONDS)
        await expect(page.getByRole('tabpanel').locator('.error')).toHaveCount(0)
        expect(await page.locator('label, .label, .button, th').evaluateAll(textsCutShort)).toEqual([])
        await saveScreenshot(app, `walk-${colorScheme}-${size.width}-${format}`)
        await page.keyboard.press('Shift+Tab')
      }
    })
  }
}
