/**
 * Times a scan against PHP's own tokenizer. The files are made up, with the sizes and the share of patterns that real
 * projects have.
 */
import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { writeFiles } from '../../test/support/command.ts'
import { interleaved, report, runCommand } from './measure.ts'

/** A controller's action, with one more statement if one is given. */
const method = (index: number, statement = ''): string => `
    /**
     * Finds what number ${index} has, and says so.
     * @return array the rows
     */
    public function actionItem${index}($id, array $options = [])
    {
        $rows = Item::find()->where(['owner_id' => $id, 'status' => self::ACTIVE])->limit(${index})->all();
        if (empty($rows)) {
            throw new NotFoundHttpException(Yii::t('app', 'The requested page does not exist.'));
        }${statement}
        return $this->render('item', ['rows' => $rows, 'title' => "Item $id"] + $options);
    }
`

type File = [path: string, text: string]

const MODULES = 97
const LANGUAGES = ['de', 'ru', 'fr']

/** A catalogue of forty translations, of which every eighth has a placeholder. */
function catalogue(index: number): File {
  const entries = Array.from({ length: 40 }, (_, entry) =>
    entry % 8 === 0
      ? `'{name} has ${index} ${entry}' => '{name} hat ${index} ${entry}'`
      : `'Text ${index} ${entry} to translate' => 'Übersetzter Text ${entry}'`,
  )
  const path = `m${index % MODULES}/messages/${LANGUAGES[index % LANGUAGES.length]}/c${index}.php`
  return [path, `<?php\nreturn [\n    ${entries.join(',\n    ')},\n];\n`]
}

/**
 * Of twenty files, two print a date, one prints a message with params, and one uses Yii's formatter. One file in a
 * hundred has a bug: the 12-hour `h` without AM or PM.
 */
function statementWithPattern(index: number): string {
  if (index % 100 === 1) return "echo date('Y-m-d h:i');"
  if (index % 20 === 1) return "echo date('Y-m-d H:i');"
  if (index % 20 === 2) return "echo $due->format('d.m.Y');"
  if (index % 20 === 3) return `echo Yii::t('app', '{n, plural, one{# of ${index}} other{#}}', ['n' => 1]);`
  if (index % 20 === 4) return 'echo Yii::$app->formatter->asCurrency($sum), Yii::$app->formatter->asDatetime($due);'
  return ''
}

/** A controller with 2 to 18 actions. */
function controller(index: number): File {
  const module = `m${index % MODULES}`
  const others = Array.from({ length: 1 + (index % 17) }, (_, action) => method(action + 1))
  const body = method(0, statementWithPattern(index)) + others.join('')
  const text = `<?php\nnamespace app\\${module};\n\nclass C${index} extends Controller\n{${body}}\n`
  return [`${module}/src/C${index}.php`, text]
}

/** Writes a project in which one file in twenty is a catalogue, and gives its folder. */
function writeProject(folder: string, fileCount: number): string {
  const root = join(folder, `scan${fileCount}`)
  const files = Array.from({ length: fileCount }, (_, index) =>
    index % 20 === 0 ? catalogue(index) : controller(index),
  )
  writeFiles(root, Object.fromEntries(files))
  return root
}

const TOKENIZE_ALL = `
  $files = new RecursiveIteratorIterator(new RecursiveDirectoryIterator('.', FilesystemIterator::SKIP_DOTS));
  foreach ($files as $file) token_get_all(file_get_contents($file));`

export async function benchScan(folder: string): Promise<void> {
  const small = writeProject(folder, 1000)
  const large = writeProject(folder, 10_000)
  let peak = 0
  const scanning = (root: string) => (): void => {
    const { stderr, megabytes } = runCommand(['scan'], root)
    // A scan that failed would look fast, so its summary must count the planted bugs: 10 in every 1,000 files.
    if (!/^\d+0 warnings in \d+000 files/m.test(stderr)) throw new Error(stderr)
    peak = Math.max(peak, megabytes)
  }
  const comparing = (): void => {
    const { stderr } = runCommand(['compare', '--from', 'debian-11', '--to', 'debian-13'], large)
    if (!/^\d+ places in 10000 files/m.test(stderr)) throw new Error(stderr)
  }
  const hasPhp = spawnSync('php', ['-v']).status === 0
  const times = await interleaved(
    { rounds: 5 },
    {
      small: scanning(small),
      large: scanning(large),
      compare: comparing,
      php: () => spawnSync('php', ['-r', TOKENIZE_ALL], { cwd: large }),
    },
  )
  if (hasPhp) report('A scan of 10,000 files, against token_get_all', times.large / times.php, 'times', { max: 4 })
  report('Its peak memory', peak, 'MB', { max: 300 })
  report('Against a scan of 1,000', times.large / times.small, 'times', { max: 12 })
  report('formatlab compare on the 10,000 files, against the scan', times.compare / times.large, 'times', { max: 2 })
}
