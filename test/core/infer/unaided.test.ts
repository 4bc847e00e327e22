/** `infer` with its dialect or its locale left out, and with texts that no pattern prints. */
import { describe, expect, test } from 'vitest'
import { TUNING } from '../../../build/bench/infer/hidden.ts'
import { percentRight, runTrials } from '../../../build/bench/infer/trials.ts'
import { unprintableTexts, unwarnedAmong } from '../../../build/bench/infer/unprintable.ts'
import { evaluateLoaded } from '../../../core/evaluate.ts'
import { applyFix, evaluate, type Case } from '../../../core/index.ts'
import { hasPhp } from '../../differential/default-php.ts'

const inferCase = (text: string | string[], more: Partial<Case> = {}): Case => ({
  op: 'infer',
  examples: [text].flat(),
  ...more,
})
const infer = (text: string | string[], more?: Partial<Case>) => evaluate(inferCase(text, more))
const codesOf = async (input: Case) => (await evaluate(input)).warnings.map(({ code }) => code)

test.for([
  ['1.234,56 €', 'icu-number', 'de-DE', '#,##0.00 ¤'],
  ['-1.234,50 €', 'icu-number', 'de-DE', '#,##0.00 ¤'],
  ['1 234,56 zł', 'icu-number', 'pl-PL', '#,##0.00 ¤'],
  ['CHF 1’234.50', 'icu-number', 'de-CH', '¤ #,##0.00'],
  ['−1\u00a0234,5', 'icu-number', 'sv-SE', '#,##0.0'],
  ['١٬٢٣٤٫٥٠', 'icu-number', 'ar-EG', '#,##0.00'],
  ['12.05', 'icu-number', 'en-US', '#,##0.00'],
  ['20240305', 'icu', 'en-US', 'yyyyMMdd'],
  ['1709647629', 'php', 'en-US', 'U'],
  ['3 mars 2021', 'icu', 'fr-FR', 'd MMMM y'],
  ['3. mars 2021', 'icu', 'nb-NO', 'd. MMMM y'],
  ['5 марта 2024 г.', 'icu', 'ru-RU', 'd MMMM y г.'],
  ['2024年3月3日日曜日', 'icu', 'ja-JP', 'y年M月d日EEEE'],
  ['5 Mar 2024', 'icu', 'en-US', 'd MMM y'],
  ['5 Sep 2024', 'icu', 'en-US', 'd MMM y'],
  ['15 Mar 2024 15:07', 'icu', 'en-US', 'd MMM y HH:mm'],
  ['Feb. 2024', 'icu', 'en-US', 'MMM. y'],
  ['Fr 15.03.', 'icu', 'de-DE', 'ccc dd.MM.'],
  ['klo 18.30', 'icu', 'fi-FI', "'klo' H.mm"],
  ['9.30pm', 'php', 'en-US', 'g.ia'],
  ['03.2024', 'icu', 'en-US', 'MM.yyyy'],
  ['+3.2%', 'icu-number', 'en-US', '+#,##0.0%;-#,##0.0%'],
  ['5 min', 'icu-number', 'en-US', "#,##0 'min'"],
  ['5 Sept 2024', 'icu', 'en-GB', 'd MMM y'],
  ["Mar '24", 'icu', 'en-US', "LLL ''yy"],
  ['5.3.', 'icu', 'en-US', 'd.M.'],
  ['2024-03-05 14:07:09+01', 'icu', 'en-US', 'yyyy-MM-dd HH:mm:ssx'],
  ['Rp1.234.567', 'icu-number', 'id-ID', "'Rp'#,##0"],
  ['the 5th', 'php', 'en-US', '\\t\\h\\e jS'],
  ['June 23rd, 2022', 'php', 'en-US', 'F jS, Y'],
  ['2022-W07-3', 'php', 'en-US', 'o-\\WW-N'],
  ['2024-03-05T14:07:09.123456Z', 'php', 'en-US', 'Y-m-d\\TH:i:s.up'],
  ['Tue, 12 Mar 2024 14:07:09 GMT', 'icu', 'en-US', "EEE, dd MMM y HH:mm:ss 'GMT'"],
  ['Mon Jul 04 2022 08:05:09 GMT-0400 (Eastern Daylight Time)', 'icu', 'en-US', "EEE MMM dd y HH:mm:ss 'GMT'xx (zzzz)"],
])('%s is %s in %s: %s', async ([text, dialect, locale, result]) => {
  const reply = await infer(text!)
  expect(reply).toMatchObject({ dialect, locale, result })
  expect(reply.warnings.filter(({ severity }) => severity === 'warning')).toEqual([])
})

test.for<[text: string, remedy: string, more?: Partial<Case>]>([
  ['1.5K', '::compact-short'],
  ['1.5K', '::compact-short', { config: { locale: 'de-DE' } }],
  ['1,2 Millionen', '::compact-long'],
  ['$7.12M', '::compact-short'],
  ['1.5 MB', 'shortSize'],
  ['42nd', 'ordinal'],
  ['3 days ago', 'relativeTime'],
  ['twelve', 'spellout'],
  ['25:00', 'DateInterval'],
  ['25:00', 'DateInterval', { dialect: 'php' }],
  ['DECEMBER', 'prints "December": pass that through mb_strtoupper()'],
  ['3 FÉVRIER 2021', 'd MMMM y in fr-FR, which prints "3 février 2021"'],
  ['Lunes 13 de junio', 'first letter'],
  ['Monday, 5 March 2024', 'prints "Tuesday, 5 March 2024"'],
  ['Martes 14 de Junio de 2022', 'in es-ES'],
  ['5 févr 2024', 'take the dot off'],
  ['31/02/2024', 'no such day'],
  ['1er mars 2021', "PHP's S"],
  ['5–7 March 2021', 'range'],
  ['3 mars 2021', 'd MMMM y in fr-FR', { config: { locale: 'en-US' } }],
  ['3 mars 2021', 'd MMMM y in fr-FR', { config: { intl: false } }],
  ['1.234,56 €', '#,##0.00 ¤ in de-DE', { dialect: 'icu', config: { locale: 'en-US' } }],
  ['1,5', 'in de-DE', { dialect: 'icu-number', config: { locale: 'en-US' } }],
])('%s is refused, with a word on %s', async ([text, remedy, more]) => {
  const { error, suggestions } = await infer(text, more)
  expect(error?.message).toContain(remedy)
  expect(suggestions).toBeUndefined()
})

test('a name that the locale lacks leaves the numbers their roles, and its fix names the locale', async () => {
  const input = inferCase('14 juin 2022', { dialect: 'icu', config: { locale: 'en-US' } })
  const { candidates, warnings } = await evaluate(input)
  expect(candidates).toEqual(["d 'juin' y", "dd 'juin' y"])
  expect(await evaluate(applyFix(input, warnings[0]!.fix!))).toMatchObject({
    result: 'd MMMM y',
    locale: 'fr-FR',
    warnings: [],
  })
})

test('a name of several languages is said to be so, until more examples or a locale settle it', async () => {
  const [note] = (await infer('3 mars 2021')).warnings
  expect(note).toMatchObject({ code: 'ambiguous-example', message: expect.stringContaining('sv-SE') })
  expect(await codesOf(inferCase(['3 mars 2021', '14 avril 2021']))).toEqual([])
  expect(await codesOf(inferCase('3 mars 2021', { config: { locale: 'sv' } }))).toEqual([])
})

test('separators that fit several locales are said to', async () => {
  const { locale, warnings } = await infer('1.234')
  expect(locale).toBe('de-DE')
  expect(warnings[0]?.message).toMatch(/#,##0\.000 in en-US.*also those of es-ES/)
})

test.for(['16:9', 'FY24', '–5.00', '4111 1111 1111 1111', '1709634600000', '15:07 PM', '5 ноя 2024', '"14:05"'])(
  'the pattern for %s is said to be doubtful',
  async (text) => expect(await codesOf(inferCase(text))).toContain('doubtful-suggestion'),
)

test('a day and a month that could be swapped are said to be so, unless a locale is given', async () => {
  expect((await infer('03/05/2024')).warnings[0]?.message).toContain('dd/MM/yyyy')
  expect(await codesOf(inferCase('03/05/2024', { config: { locale: 'en-US' } }))).toEqual([])
})

test('a known value tells a number from a date', async () => {
  expect(await infer('12.05', { value: '2024-05-12' })).toMatchObject({ dialect: 'icu', result: 'dd.MM' })
  expect(await infer('25:07', { value: '2024-05-12 10:25:07' })).toMatchObject({ result: 'mm:ss' })
  expect(await infer('1.234', { value: 1.234 })).toMatchObject({ dialect: 'icu-number', locale: 'en-US' })
})

test('a fault in the config is reported, and is not taken for a text that nothing prints', async () => {
  expect((await infer('5 March 2024', { config: { timeZone: 'Europe/Atlantis' } })).error?.code).toBe(
    'unknown-time-zone',
  )
})

test('once its locales are loaded, a case is answered without waiting', async () => {
  const input = inferCase('7 maggio 2021')
  const reply = await evaluate(input)
  expect(evaluateLoaded(input)).toEqual(reply)
})

// `npm run bench -- infer` runs the held-out patterns, which take too long for a test.
describe.skipIf(!hasPhp && !process.env.FORMATLAB_REQUIRE_PHP)('on texts that real PHP 8.2 prints', () => {
  test('from one text, the first pattern is right for 85 percent of numbers and 75 of dates with a name', async () => {
    const dates = [...(await runTrials(TUNING, 'cldrDates', 1)), ...(await runTrials(TUNING, 'publicDates', 1))]
    expect(percentRight(await runTrials(TUNING, 'numbers', 1))).toBeGreaterThanOrEqual(85)
    expect(percentRight(dates)).toBeGreaterThanOrEqual(75)
  })

  test('no text that is beyond patterns gets one without a warning', async () => {
    expect(await unwarnedAmong(unprintableTexts(TUNING.seed, 5))).toEqual([])
  })
})
