import { expect, test } from 'vitest'
import { weighDialects } from '../../../core/entries/conversion.ts'
import { applyFix, evaluate, guessDialect, type Case } from '../../../core/index.ts'

const toPhp = (pattern: string): Case => ({ op: 'convert', to: 'php', pattern })

test.for([
  ['Y-m-d H:i:s', 'php', 'Y-m-d H:i:s'],
  ['d/m/y', 'php', 'd/m/y'],
  ['php:d.m.Y', 'php', 'd.m.Y'],
  ['PHP:d.m.Y', 'php', 'd.m.Y'],
  ['Y-m-d H:i:S', 'flatpickr', 'Y-m-d H:i:s'],
  ['yyyy-MM-dd hh:mm:ss', 'icu', 'Y-m-d h:i:s'],
  ['LT', 'carbon', 'g:i A'],
  ['MMMM YYYY', 'moment', 'F Y'],
  ['%Y-%m-%d %H:%M', 'strftime', 'Y-m-d H:i'],
  ['%b %d, %Y %l:%M %P', 'strftime', 'M d, Y g:i a'],
  ['%d.%m.%Y %H:%i', 'mysql', 'd.m.Y H:i'],
  ['%M %D, %Y', 'mysql', 'F jS, Y'],
  ['DD.MM.YYYY HH24:MI:SS', 'postgres', 'd.m.Y H:i:s'],
  ['Dy, DD Mon YYYY', 'postgres', 'D, d M Y'],
  ['dd/mm/yyyy hh:mm', 'excel', 'd/m/Y H:i'],
  ['[$-409]m/d/yy h:mm AM/PM;@', 'excel', 'n/j/y g:i A'],
  ['[h]:mm:ss', 'excel', 'G:i:s'],
])('%s is surely of %s', async ([pattern, from, result]) => {
  const reply = await evaluate(toPhp(pattern!))
  expect(reply).toMatchObject({ from, result })
  expect(reply.warnings.map(({ code }) => code)).toContain('dialect-guessed')
  expect(guessDialect(pattern!)).toBe(from)
})

test.for([
  { pattern: 'dd.mm.yy', results: ['d.m.Y', 'd.m.y'] },
  { pattern: 'hh:mm', results: ['H:i', 'h:i'] },
  { pattern: '%W', results: ['l', 'W'] },
  { pattern: 'LLLL', results: ['F', 'l, F j, Y g:i A'] },
])('$pattern is not converted until one of its readings is chosen', async ({ pattern, results }) => {
  const { error, warnings } = await evaluate(toPhp(pattern))
  expect(error).toMatchObject({ code: 'invalid-argument', message: expect.stringContaining('may be a pattern of') })
  const { fix, otherFixes = [] } = warnings.find(({ code }) => code === 'dialect-unsure')!
  const replies = await Promise.all([fix!, ...otherFixes].map((choice) => evaluate(applyFix(toPhp(pattern), choice))))
  expect(replies.map(({ result }) => result)).toEqual(results)
})

test.for([
  ['MM/dd/yyyy h:mm tt', 'format of .NET'],
  ['yyyy-MM-ddTHH:mm:ss.fffZ', 'format of .NET'],
  ['dddd, dd MMMM yyyy', 'format of .NET'],
  ['{0:dd.MM.yyyy}', 'format of .NET'],
  ['2006-01-02 15:04:05', 'layout of Go'],
  ['Jan _2, 2006 3:04PM', 'layout of Go'],
  ["DATE_FORMAT(born, '%d.%m.%Y')", 'a call'],
  ["to_char(now(), 'DD Mon YYYY')", 'a call'],
  ['--', 'no field'],
  ['2024-01-02', 'use infer'],
  ['March 5, 2024', 'use infer'],
  ['dd/mm/aaaa', 'another language'],
  ['TT.MM.JJJJ hh:mm', 'another language'],
  ['aaaa-mm-jj', 'another language'],
  ['ДД.ММ.ГГГГ', 'another language'],
  ['#,##0.00', 'pattern of a number'],
  ['FM999,999.00', 'pattern of a number'],
  ['%y years %m months', 'DateInterval'],
  ['%a days', 'DateInterval'],
  ['RFC3339', 'DATE_'],
  ['iso8601', 'DATE_'],
  ['YYYY-MM-DD HH24:MM:SS', 'no usual date'],
  ['Y-m-d HH:mm', 'no usual date'],
  ['null', 'no usual date'],
  ['%Y-%m-%d %H:%M:%f', 'no usual date'],
  ['%Y-%m-%d %H:%M:%S%.3f', 'no usual date'],
  ['%R%a', 'DateInterval'],
  ['medium', 'a style'],
  ['yyyy-mm-dd hh:ii', 'datetimepicker'],
  ['N j, Y, P', 'no usual date'],
  ['%Y-%m-%d %H:%M:%s', 'no usual date'],
  ['DD-MON-RR', 'no usual date'],
])('%s is refused: %s', async ([pattern, reason]) => {
  expect((await evaluate(toPhp(pattern!))).error?.message).toContain(reason)
})

test('a foreign pattern draws a warning where the named dialect reads it differently', async () => {
  const codesAs = async (from: Case['from'], pattern: string) => {
    const { warnings } = await evaluate({ ...toPhp(pattern), from })
    return warnings.map(({ code }) => code)
  }
  expect(await codesAs('php', '2006-01-02')).toEqual(['dialect-unsure'])
  expect(await codesAs('icu', 'dddd, dd MMMM yyyy')).toEqual(['dialect-unsure'])
  expect(await codesAs('excel', 'dddd, dd MMMM yyyy')).toEqual([])
})

test.for([
  ['excel', 'TT.MM.JJJJ', 'warning'],
  ['carbon', 'l, j F Y', 'warning'],
  ['mysql', 'yyyy-MM-dd', 'warning'],
  ['mysql', '%Y-%m-%d %H:%M:%S', 'warning'],
  ['php', 'YYYY-MM-DD', 'warning'],
  ['postgres', 'FM999,999.00', 'warning'],
  ['postgres', 'YYYY-MM-DD HH24:MM:SS', 'note'],
  ['postgres', 'YYYY-MM-DD HH24:MI:SS', undefined],
  ['php', 'o-W-N', undefined],
] as const)('as a pattern of %s, %s draws the doubt: %s', async ([from, pattern, severity]) => {
  const { warnings } = await evaluate({ op: 'convert', from, to: 'icu', pattern })
  expect(warnings.find(({ code }) => code === 'dialect-unsure')?.severity).toBe(severity)
})

test('each reading says what sets it apart', () => {
  expect(weighDialects('hh:mm').readings.map(({ difference }) => difference)).toEqual([
    'hh is the hour, 0 to 23, 2 digits',
    'hh is the hour, 1 to 12, 2 digits',
  ])
})

test('Carbon’s macros follow the locale of the case, and a suffix that varies is a loss', async () => {
  const inLocale = (locale: string, pattern: string) =>
    evaluate({ ...toPhp(pattern), from: 'carbon', config: { locale } })
  expect(await inLocale('de-AT', 'dddd, Do MMMM LT')).toMatchObject({
    result: 'l, j. F H:i',
    warnings: [{ code: 'conversion-caveat' }],
  })
  expect(await inLocale('fr', 'Do MMMM')).toMatchObject({ result: 'j F', warnings: [{ code: 'conversion-loss' }] })
})
