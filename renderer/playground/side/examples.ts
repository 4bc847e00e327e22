/** The cases under Examples. Each shows one thing that surprises people, or that they may not know to ask for. */
import type { Case } from '../../../core/index.ts'

const AFTERNOON = '2023-08-17 15:42:09'

const formatCase = (value: Case['value'], format: Case['format'], config: Case['config'] = {}): Case => ({
  op: 'format',
  config,
  value,
  format,
})

export const EXAMPLES: Record<string, Case> = {
  'A PHP pattern in French': formatCase('2014-10-06', ['date', 'php:j F Y'], { locale: 'fr-FR' }),
  'The year that is wrong at New Year': formatCase('2024-12-30', ['date', 'YYYY-MM-dd']),
  'A PHP pattern without php:': formatCase(AFTERNOON, ['date', 'Y-m-d']),
  'The suffix that intl drops': formatCase('2023-08-22', ['date', 'php:F jS, Y']),
  'The space before PM': formatCase(AFTERNOON, ['time', 'short']),
  'Midnight, moved to the day before': formatCase('2023-08-17 00:00:00', ['date', 'long'], {
    timeZone: 'America/Denver',
  }),
  'A month on its own in Russian': formatCase('2023-08-17', ['date', 'MMMM y'], { locale: 'ru-RU' }),
  'Arabic, with its own digits': formatCase(AFTERNOON, ['datetime', 'long'], { locale: 'ar-EG' }),
  'The Persian calendar': formatCase('2023-08-17', ['date', 'full'], { locale: 'fa-IR', calendar: 'traditional' }),
  'Swiss francs': formatCase('13250.225', ['currency', 'CHF'], { locale: 'de-CH' }),
  'Lakhs and crores': formatCase('123456789.5', ['decimal', 2], { locale: 'en-IN' }),
  'A number in words': formatCase('1971', 'spellout', { locale: 'fr-FR' }),
  'Parsing 31 April': { op: 'parse', dialect: 'php', pattern: '!d.m.Y', value: '31.04.2023' },
  'A Russian plural that is wrong for 21': {
    op: 'message',
    config: { locale: 'ru-RU' },
    pattern: '{n, plural, one{один файл} few{# файла} other{# файлов}}',
    params: { n: 21 },
  },
  'Why a form’s date is rejected': { op: 'validate', value: '1.2.2024', format: ['date', 'dd.MM.yyyy'] },
  'An accounting number pattern': {
    op: 'render',
    dialect: 'icu-number',
    pattern: '¤#,##0.00;(¤#,##0.00)',
    value: '-1234.5',
  },
}
