/** Uses each published signature of the first release. */
import assert from 'node:assert/strict'
import {
  applyFix,
  convertPattern,
  createFormatter,
  evaluate,
  FormatlabError,
  guessDialect,
  listLocales,
} from 'formatlab'
import type {
  Case,
  ClassicConfig,
  ClassicFormatter,
  Config,
  Conversion,
  DialectName,
  ErrorCode,
  Fix,
  FormatSpec,
  Formatter,
  IcuRelease,
  Reply,
  Span,
  Value,
  Warning,
  Yii2Config,
  Yii2Formatter,
} from 'formatlab'
import {
  ActiveFixture,
  connect,
  DbFixture,
  Fixture,
  InitDbFixture,
  loadFixtures,
  useFixtures,
} from 'formatlab/fixtures'
import type { Database, FixtureData, FixtureEntry, FixtureOptions, Row } from 'formatlab/fixtures'

const systems: Record<IcuRelease, string> = { 70: 'a', 72: 'b', 74: 'c', 76: 'd', 78: 'e' }
assert.equal(systems[72].length, 1)
const icu: IcuRelease = 78
const yii2: Yii2Config = {
  icu,
  intl: true,
  locale: 'de',
  timeZone: null,
  numberFormatterOptions: { ROUNDING_MODE: 'ROUND_UP' },
}
const classic: ClassicConfig = { profile: 'classic', roundingIncrement: 0.05 }
const config: Config = yii2
const modern: Yii2Formatter = await createFormatter(yii2)
const older: ClassicFormatter = await createFormatter(classic)
const either: Formatter = await createFormatter(config)
const values: Value[] = [
  '1',
  1,
  1n,
  true,
  null,
  undefined,
  new Date(0),
  { $date: '2020-01-01', zone: 'UTC' },
  { $interval: 'P1D', invert: true },
]
const spec: FormatSpec = ['decimal', 2]
// The type still takes a boolean, and the call refuses it as Yii does.
assert.throws(() => modern.asDecimal(1, 2, { GROUPING_USED: false }), /integer/)
const texts: string[] = [
  modern.asDate(values[6], 'long'),
  modern.asDecimal(1, 2, { GROUPING_USED: 0 }, {}),
  modern.asCurrency(1, 'EUR'),
  older.asDecimal(3.26, 2),
]
assert.deepEqual(
  [texts[0], either.format(1, spec), modern.unformat('1,5', 'decimal')],
  ['1. Januar 1970', '1,00', '1.5'],
)

// A case may hold any field, whatever its op.
const question: Case = {
  id: 1,
  op: 'format',
  config,
  value: '2024-12-30',
  format: ['date', 'YYYY'],
  dialect: 'php',
  pattern: '',
  from: 'php',
  to: 'icu',
  like: 'yii2',
  expect: null,
  throws: false,
  warns: [],
}
const bare: Case = { op: 'convert' }
const reply: Reply = await evaluate(question, { advice: true })
const result: string | boolean | null | undefined = reply.result
const [warning]: Warning[] = reply.warnings
const fix: Fix = warning.fix!
const span: Span | undefined = warning.span
const fixed: Case = applyFix(question, fix)
assert.deepEqual(
  [result, span?.end, fixed.format, (await evaluate(bare)).error?.code],
  ['2025', 4, ['date', 'yyyy'], 'invalid-case'],
)

const from: DialectName = guessDialect('%d')
const { pattern, losses, needs }: Conversion = convertPattern('%d', { from, to: 'luxon' })
const locales: string[] = await listLocales(icu)
const code: ErrorCode = new FormatlabError('unsupported', 'no', span).code
assert.deepEqual([pattern, losses, needs, locales.includes('de'), code], ['dd', [], [], true, 'unsupported'])

class Tag {
  static tableName = 'tag'
  name = ''
}
class Tags extends ActiveFixture<Tag> {
  override modelClass = Tag
  override depends: FixtureEntry[] = [Fixture, { class: DbFixture }]
  override loadSchema(): Promise<void> {
    return this.createTable('tag', { id: 'pk', name: 'string' })
  }
  override getData(): FixtureData {
    return { a: { name: 'php' } }
  }
}
const db: Database = await connect('sqlite::memory:')
const options = {
  db,
  globalFixtures: [InitDbFixture],
  fixtures: { tags: Tags },
  append: false,
  tablePrefix: '',
} satisfies FixtureOptions
const { tags, unload } = await loadFixtures(options)
const row: Row = tags.get('a')
const model: Tag | undefined = await tags.getModel('a')
assert.deepEqual(
  [row.id, model?.name, tags.size, [...tags].length, (await db.rows('tag', { id: 1 })).length],
  [1, 'php', 1, 1, 1],
)
await unload()
await db.close()
assert.ok('tags' in useFixtures(options, { beforeEach: () => {}, afterEach: () => {} }))
