/** Pasting a line of code into the pattern. */
import { saveScreenshot, seriousViolations, SMALL } from '../screen.ts'
import { expect, test, type Workbench } from '../workbench.ts'

const START = { op: 'format', config: { locale: 'en-US' }, value: '2024-03-05 14:30:00', format: ['time', 'HH:mm'] }

/** Pastes over the whole pattern, which must have the focus, through the real clipboard. */
async function paste(app: Workbench, text: string) {
  await app.setClipboard(text)
  await expect(app.named('Pattern')).toBeFocused()
  await app.page.keyboard.press('ControlOrMeta+a')
  await app.page.keyboard.press('ControlOrMeta+v')
}

async function expectForm(app: Workbench, format: string, pattern: string) {
  await expect(app.named('Format')).toHaveValue(format)
  await expect(app.named('Pattern')).toHaveValue(pattern)
}

test('pasted code sets the format and the pattern, with Undo', async ({ app, page }) => {
  await page.setViewportSize(SMALL)
  await app.open(START)
  const notices = page.locator('.notices')
  await page.locator('textarea[aria-label="Pattern"]').focus()

  await paste(app, `echo date("j. M 'y", $row['at']);`)
  await expect(app.named('Formatted')).toHaveText("5. Mar '24")
  await expectForm(app, 'render php', "j. M 'y")
  await expect(notices).toContainText('Took the format “date()” and its pattern from the pasted PHP.')
  expect(await seriousViolations(app)).toEqual([])
  await saveScreenshot(app, 'pasted-code')
  await page.keyboard.press('ControlOrMeta+z')
  await expectForm(app, 'time', 'HH:mm')
  // The editor's own history must not bring the pasted pattern back under this format.
  await page.keyboard.press('ControlOrMeta+z')
  await expectForm(app, 'time', 'HH:mm')
  await expect(notices).toBeEmpty()

  await paste(app, `{{ date('d.m.Y') }} {{ date('H:i') }}`)
  await expect(notices).toContainText('That Blade has 2 patterns: "d.m.Y", "H:i".')
  await paste(app, `echo date($format);`)
  await expect(notices).toContainText('No date pattern')
  await expectForm(app, 'time', 'HH:mm')

  // This looks enough like code for the reader to be asked.
  await paste(app, `HH ('hour')`)
  await expect(app.named('Formatted')).toHaveText('14 (hour)')
  await expect(notices).toBeEmpty()

  // A message has another editor, which must get the focus, and give it back.
  await paste(app, `<?= Yii::t('app', 'It\\'s {name}', ['name' => $name]) ?>`)
  await expectForm(app, 'message', "It's {name}")
  await paste(app, `{{ post.at|date('D') }}`)
  await expect(app.named('Formatted')).toHaveText('Tue')
  await app.button('Undo').press('Enter')
  await expectForm(app, 'message', "It's {name}")

  await page.locator('textarea[aria-label="Pattern"]').focus()
  await paste(app, `Yii::t('app', '{n, plural, other{# files}}', ['n' => 5], 'de')`)
  await expect(app.named('Formatted')).toHaveText('5 files')
  await expect(notices).toContainText('The code has the locale de, but the Playground uses en-US.')
  await paste(app, `Yii::$app->formatter->asDecimal($n, 3)`)
  await expect(app.named('Decimals')).toHaveValue('3')
  await app.open(START)
  await expect(app.named('Formatted')).toHaveText('14:30')
  expect(await notices.textContent()).toBe('')
})

test('pasted code is read before Monaco has loaded, by a reader that loads only then', async ({ app, page }) => {
  await app.open(START)
  await expect(app.named('Formatted')).toHaveText('14:30')
  const requested: string[] = []
  page.on('request', (request) => requested.push(request.url()))
  // The request is never answered.
  await page.route(/\/pattern-editor-[^/]*\.js$/, () => undefined)
  await page.reload()
  const hasReader = () => requested.some((url) => url.includes('/pasted-code-'))

  await page.locator('input[aria-label="Pattern"]').focus()
  await paste(app, 'mm')
  await expect(app.named('Formatted')).toHaveText('30')
  expect(hasReader()).toBe(false)

  await paste(app, `Yii::$app->formatter->asDate($d, 'php:d.m.Y')`)
  await expect(app.named('Formatted')).toHaveText('05.03.2024')
  await expectForm(app, 'date', 'php:d.m.Y')
  expect(hasReader()).toBe(true)
  await page.keyboard.press('ControlOrMeta+z')
  await expectForm(app, 'time', 'mm')
  await paste(app, `HH ('hour')`)
  await expect(app.named('Formatted')).toHaveText('14 (hour)')
  await expect(page.locator('.monaco-editor')).toHaveCount(0)
})
