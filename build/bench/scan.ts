/** A scan beside PHP's own tokenizer, over made-up files with the sizes and the share of patterns that real projects have. */
import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { writeFiles } from '../../test/support/command.ts'
import { CLI, interleaved, report } from './measure.ts'

const method = (i: number, more = ''): string => `
    /**
     * Finds what number ${i} has, and says so.
     * @return array the rows
     */
    public function actionItem${i}($id, array $options = [])
    {
        $rows = Item::find()->where(['owner_id' => $id, 'status' => self::ACTIVE])->limit(${i})->all();
        if (empty($rows)) {
            throw new NotFoundHttpException(Yii::t('app', 'The requested page does not exist.'));
        }${more}
        return $this->render('item', ['rows' => $rows, 'title' => "Item $id"] + $options);
    }
`

/** Of twenty files, two print a date, one has a message with params and one is a catalogue. One in a hundred has a bug. */
function fileOf(i: number): [path: string, text: string] {
  if (i % 20 === 0) {
    const entries = Array.from({ length: 40 }, (_, n) =>
      n % 8
        ? `'Text ${i} ${n} to translate' => 'Übersetzter Text ${n}'`
        : `'{name} has ${i} ${n}' => '{name} hat ${i} ${n}'`,
    )
    return [
      `m${i % 97}/messages/${['de', 'ru', 'fr'][i % 3]}/c${i}.php`,
      `<?php\nreturn [\n    ${entries.join(',\n    ')},\n];\n`,
    ]
  }
  const more = {
    1: `echo date('Y-m-d ${i % 100 === 1 ? 'h' : 'H'}:i');`,
    2: "echo $due->format('d.m.Y');",
    3: `echo Yii::t('app', '{n, plural, one{# of ${i}} other{#}}', ['n' => 1]);`,
  }[i % 20]
  const methods = Array.from({ length: 2 + (i % 17) }, (_, n) => method(n, n === 0 ? more : ''))
  return [
    `m${i % 97}/src/C${i}.php`,
    `<?php\nnamespace app\\m${i % 97};\n\nclass C${i} extends Controller\n{${methods.join('')}}\n`,
  ]
}

const TOKENIZE = `foreach (new RecursiveIteratorIterator(new RecursiveDirectoryIterator('.', FilesystemIterator::SKIP_DOTS)) as $file) token_get_all(file_get_contents($file));`
const PEAK = 'data:text/javascript,process.on("exit", () => console.error("peak", process.resourceUsage().maxRSS))'

export async function benchScan(folder: string): Promise<void> {
  const [small, large] = [1000, 10_000].map((count) => {
    writeFiles(join(folder, `scan${count}`), Object.fromEntries(Array.from({ length: count }, (_, i) => fileOf(i))))
    return join(folder, `scan${count}`)
  }) as [string, string]
  let peak = 0
  const scan = (cwd: string) => (): void => {
    const { stderr } = spawnSync(process.execPath, ['--import', PEAK, CLI, 'scan'], { cwd, encoding: 'utf8' })
    if (!/^\d+0 warnings in \d+000 files/m.test(stderr)) throw new Error(stderr)
    peak = Math.max(peak, Number(/peak (\d+)/.exec(stderr)![1]) / 1024)
  }
  const hasPhp = spawnSync('php', ['-v']).status === 0
  const times = await interleaved(5, {
    small: scan(small),
    large: scan(large),
    php: () => void spawnSync('php', ['-r', TOKENIZE], { cwd: large }),
  })
  if (hasPhp) report('A scan of 10,000 files, against token_get_all', times.large / times.php, 'times', { most: 4 })
  report('Its peak memory', peak, 'MB', { most: 300 })
  report('Against a scan of 1,000', times.large / times.small, 'times', { most: 12 })
}
