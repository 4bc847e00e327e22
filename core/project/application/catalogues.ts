/** The words of a project's own Yii, from its `messages/xx/yii.php`. */
import { FormatlabError } from '../../support/errors.ts'
import type { Config } from '../../config/types.ts'
import { fileError } from '../../files/decode.ts'
import { languageOf } from '../../formatter/yii2/words.ts'
import type { Entry } from './entry.ts'
import { joined } from '../files/paths.ts'
import { returnedValue } from '../php/interpreter.ts'
import { PURE } from '../php/library/index.ts'
import { PhpArray, under, type PhpValue } from '../php/values.ts'
import type { Project } from './project.ts'

/** The messages that Yii's formatter asks for. */
const OF_FORMATTER = /^(No|Yes|just now|\(not set\))$|\{delta, plural,|^\{nFormatted\} /

/** The entries that have a translation. */
export function readCatalogue(project: Project, file: string): Record<string, string> {
  const catalogue = returnedValue(project.start({ library: PURE }), file)
  if (!(catalogue instanceof PhpArray)) throw fileError(file, 'a catalogue returns an array of messages')
  return Object.fromEntries(
    [...catalogue].filter((entry): entry is [string, string] => typeof entry[1] === 'string' && entry[1] !== ''),
  )
}

interface Source {
  folder: string
  name: string
  /** The language that is not translated. */
  language: PhpValue | undefined
}

/** Yii's own, unless the application gives the category `yii` another source. Text is a reason why it is not known. */
function sourceOf({ config, run, project }: Entry): Source | string {
  const given = ['yii', 'yii*']
    .map((key) => under(config, 'components', 'i18n', 'translations', key))
    .find((one) => one instanceof PhpArray)
  const yii = run.settings.get('yii')
  if (typeof yii === 'string' && project.files.kindOf(yii)) run.aliases.set('@yii', yii)
  else if (
    typeof run.alias('@vendor') === 'string' &&
    project.files.kindOf(`${run.alias('@vendor') as string}/yiisoft/yii2`)
  )
    run.aliases.set('@yii', `${run.alias('@vendor') as string}/yiisoft/yii2`)
  const type = under(given, 'class')
  if (given && !(typeof type === 'string' && run.classOf(type).is('yii\\i18n\\PhpMessageSource')))
    return `the category yii has the source ${typeof type === 'string' ? type : 'of an unknown class'}`
  const [base, name] = [
    under(given, 'basePath') ?? (given ? '@app/messages' : '@yii/messages'),
    under(given, 'fileMap', 'yii') ?? 'yii.php',
  ]
  const folder = typeof base === 'string' ? run.alias(base) : undefined
  if (typeof folder !== 'string' || typeof name !== 'string') return 'the folder of the category yii is not known'
  const language = under(given, 'forceTranslation')
    ? undefined
    : (under(given, 'sourceLanguage') ?? (given && config.get('sourceLanguage')) ?? 'en-US')
  return { folder: joined(project.root, folder), name, language }
}

/** The config with the words of its language, as Yii falls back: `de-CH`, then `de`. */
export function withWords(entry: Entry, config: Config, omissions: string[]): { config: Config; file?: string } {
  if (config.profile === 'classic' || config.messages) return { config }
  const { project } = entry
  const [language, source] = [languageOf(config), sourceOf(entry)]
  const without = (why: string): { config: Config } => {
    if (!language.startsWith('en'))
      omissions.push(`Yii's own words for ${language} are left out, and CLDR's stand in (${why})`)
    return { config }
  }
  if (typeof source === 'string') return without(source)
  if (!project.files.kindOf(source.folder))
    return project.files.kindOf(`${project.root}/composer.json`)
      ? without(`there is no ${source.folder}; run composer install`)
      : { config }
  const names =
    language === source.language || !/^[\w-]+$/.test(language) ? [] : [...new Set([language.slice(0, 2), language])]
  const files = names
    .map((name) => `${source.folder}/${name}/${source.name}`)
    .filter((file) => project.files.kindOf(file))
  if (files.length === 0 && language.startsWith('en')) return { config }
  try {
    const entries = files.flatMap((file) => Object.entries(readCatalogue(project, file)))
    return {
      config: { ...config, messages: Object.fromEntries(entries.filter(([key]) => OF_FORMATTER.test(key))) },
      file: files.at(-1) ?? source.folder,
    }
  } catch (error) {
    if (error instanceof FormatlabError) return without(error.message)
    throw error
  }
}
