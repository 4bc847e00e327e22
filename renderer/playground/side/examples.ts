import type { Case } from '../../../core/index.ts'

const example = (
  title: string,
  value: Case['value'],
  format: Case['format'],
  config: Case['config'] = {},
): [string, Case] => [title, { op: 'format', config, value, format }]

export const EXAMPLES: [title: string, question: Case][] = [
  example('A PHP pattern in French', '2014-10-06', ['date', 'php:j F Y'], { locale: 'fr-FR' }),
  example('The year that is wrong at New Year', '2024-12-30', ['date', 'YYYY-MM-dd']),
  example('A PHP pattern without php:', '2023-08-17 15:42:09', ['date', 'Y-m-d']),
  example('The suffix that intl drops', '2023-08-22', ['date', 'php:F jS, Y']),
  example('The space before PM', '2023-08-17 15:42:09', ['time', 'short']),
  example('Midnight, moved to the day before', '2023-08-17 00:00:00', ['date', 'long'], { timeZone: 'America/Denver' }),
  example('A month on its own in Russian', '2023-08-17', ['date', 'MMMM y'], { locale: 'ru-RU' }),
  example('Arabic, with its own digits', '2023-08-17 15:42:09', ['datetime', 'long'], { locale: 'ar-EG' }),
  example('The Persian calendar', '2023-08-17', ['date', 'full'], { locale: 'fa-IR', calendar: 'traditional' }),
  example('Swiss francs', '13250.225', ['currency', 'CHF'], { locale: 'de-CH' }),
  example('Lakhs and crores', '123456789.5', ['decimal', 2], { locale: 'en-IN' }),
  example('A number in words', '1971', 'spellout', { locale: 'fr-FR' }),
  ['Parsing 31 April', { op: 'parse', dialect: 'php', pattern: '!d.m.Y', value: '31.04.2023' }],
  [
    'A Russian plural that is wrong for 21',
    {
      op: 'message',
      config: { locale: 'ru-RU' },
      pattern: '{n, plural, one{один файл} few{# файла} other{# файлов}}',
      params: { n: 21 },
    },
  ],
  ['Why a form’s date is rejected', { op: 'validate', value: '1.2.2024', format: ['date', 'dd.MM.yyyy'] }],
  [
    'An accounting number pattern',
    { op: 'render', dialect: 'icu-number', pattern: '¤#,##0.00;(¤#,##0.00)', value: '-1234.5' },
  ],
]
