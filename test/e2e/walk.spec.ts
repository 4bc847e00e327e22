import { join } from 'node:path'
import { root } from '../support/command.ts'
import { expect, test } from './workbench.ts'

/** What is chosen in Format and Value, and what must come of it. */
const WALK = [
  ['date', 'date', '2024-12-30', '30.12.2024'],
  ['currency', 'currency', '1234.5', '1.234,50 €'],
  ['pattern', 'render icu-number', '1234.5', '1.234,50'],
  ['size', 'shortSize', '1536', '1,5 KiB'],
  ['relative', 'relativeTime', '2024-01-01', 'vor 2 Tagen'],
] as const

for (const colorScheme of ['light', 'dark'] as const)
  for (const [width, height] of [
    [900, 600],
    [1920, 1080],
  ] as const)
    test(`each kind of format is reached by keys and shows no error, ${colorScheme} at ${width}`, async ({
      app,
      page,
    }) => {
      await page.emulateMedia({ colorScheme })
      await page.setViewportSize({ width, height })
      await app.open({
        op: 'format',
        config: { locale: 'de-DE', now: '2024-01-03T00:00:00Z' },
        value: '',
        format: ['date', 'medium'],
      })
      await app.named('Value').focus()
      for (const [name, format, value, result] of WALK) {
        await page.keyboard.press('ControlOrMeta+a')
        await page.keyboard.type(value)
        await page.keyboard.press('Tab')
        await page.keyboard.press('Home')
        while ((await app.named('Format').inputValue()) !== format) await page.keyboard.press('ArrowDown')
        await expect(app.named('Formatted')).toHaveText(result)
        await expect(app.named('Unformatted')).toHaveCount(name === 'relative' ? 0 : 1)
        await page.waitForTimeout(300)
        await expect(page.getByRole('tabpanel').locator('.error')).toHaveCount(0)
        const cut = await page
          .locator('label, .label, .button, th')
          .evaluateAll((all) =>
            all
              .filter((one) => one.scrollWidth > one.clientWidth + 1 && one.clientWidth > 1)
              .map((one) => one.textContent),
          )
        expect(cut).toEqual([])
        await page.screenshot({ path: join(root, `test-results/looks/walk-${colorScheme}-${width}-${name}.png`) })
        await page.keyboard.press('Shift+Tab')
      }
    })
