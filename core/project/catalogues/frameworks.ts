/** Finds out which framework a catalogue belongs to, and which language its project is written in. */
import { attempt } from '../../support/errors.ts'
import type { Files } from '../files/files.ts'
import { upwards } from '../files/paths.ts'

/** `other` is a project whose `composer.json` names none of the rest, and `unknown` is one without that file. */
export type Framework = 'yii' | 'laravel' | 'cake' | 'symfony' | 'drupal' | 'codeigniter' | 'other' | 'unknown'

export interface Owner {
  framework: Framework
  /** The language that the project falls back on, if its config names one. */
  baseLanguage?: string
  /** Whether a CakePHP project has replaced ICU's formatter by `sprintf()`. */
  usesSprintf?: boolean
}

interface Signs {
  framework: Framework
  /** Matches the packages in a `composer.json`. */
  packages: RegExp
  /** Files at the top of such a project. */
  files: string[]
}

/** Laravel and Drupal are built on Symfony's packages, so Symfony comes last. */
const SIGNS: Signs[] = [
  { framework: 'yii', packages: /"(?:yiisoft\/yii|[\w-]+\/yii2[\w-]*|craftcms\/cms)"\s*:/, files: ['yii'] },
  {
    framework: 'laravel',
    packages:
      /"(?:laravel\/(?:lumen-)?framework|illuminate\/translation|(?:october|winter)\/\w+|orchestra\/testbench)"/,
    files: ['artisan'],
  },
  { framework: 'cake', packages: /"cakephp\/(?:cakephp|i18n)"\s*:(?!\s*"\D*2\.)/, files: ['bin/cake'] },
  { framework: 'drupal', packages: /"drupal\/core[\w-]*"/, files: [] },
  { framework: 'codeigniter', packages: /"codeigniter4?\/(?:framework|codeigniter4)"/, files: ['spark'] },
  { framework: 'symfony', packages: /"symfony\/(?:framework-bundle|symfony|translation)"/, files: ['symfony.lock'] },
  // A package for Laravel requires only the parts that it uses.
  { framework: 'laravel', packages: /"(?:illuminate\/(?:support|contracts)|filament\/\w+)"/, files: [] },
]

/** Where each framework names its base language. The first setting that is found counts. */
const BASE_LANGUAGE_SETTINGS: Partial<Record<Framework, { file: string; setting: RegExp }[]>> = {
  // This matches `'fallback_locale' => 'en'`, also with `env('APP_FALLBACK_LOCALE', 'en')` as the value.
  laravel: [{ file: 'config/app.php', setting: /['"]fallback_locale['"]\s*=>\s*(?:env\([^,)]*,\s*)?['"]([\w-]+)['"]/ }],
  symfony: [
    { file: 'config/packages/translation.yaml', setting: /^ *fallbacks:\s*[-[]? *['"]?(\w+)/m },
    { file: 'config/packages/translation.yaml', setting: /^ *default_locale: *['"]?(\w+)/m },
    { file: 'config/packages/framework.yaml', setting: /^ *default_locale: *['"]?(\w+)/m },
  ],
}

const CAKE_SPRINTF = /^\s*[\w\\]*I18n::(?:setD|d)efaultFormatter\(\s*['"]sprintf/m

/** A file that cannot be read gives no sign. */
const textOf = (files: Files, path: string): string => attempt(() => files.read(path)) ?? ''

function frameworkAt(files: Files, folder: string): Framework | undefined {
  const composerJson = textOf(files, `${folder}/composer.json`)
  const hasFile = (name: string): boolean => files.kindOf(`${folder}/${name}`) === 'file'
  const byFile = SIGNS.find((signs) => signs.files.some(hasFile))
  return (byFile ?? SIGNS.find(({ packages }) => packages.test(composerJson)))?.framework
}

function ownerAt(files: Files, root: string, framework: Framework): Owner {
  const settings = BASE_LANGUAGE_SETTINGS[framework] ?? []
  const [baseLanguage] = settings.flatMap(
    ({ file, setting }) => setting.exec(textOf(files, `${root}/${file}`))?.[1] ?? [],
  )
  const usesSprintf = framework === 'cake' && CAKE_SPRINTF.test(textOf(files, `${root}/config/bootstrap.php`))
  return { framework, baseLanguage, usesSprintf }
}

/** Looks in a folder and above it, but not outside its git repository. A module's own files may name no framework. */
export function ownerOf(files: Files, folder: string): Owner {
  let hasComposerJson = false
  for (const ancestor of upwards(folder)) {
    const framework = frameworkAt(files, ancestor)
    if (framework) return ownerAt(files, ancestor, framework)
    hasComposerJson ||= files.kindOf(`${ancestor}/composer.json`) === 'file'
    if (files.kindOf(`${ancestor}/.git`)) break
  }
  return { framework: hasComposerJson ? 'other' : 'unknown' }
}
