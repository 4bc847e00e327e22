/** Reads the words that a formatter prints, such as "Yes", from the project's own `messages/xx/yii.php`. */
import { FormatlabError } from '../../support/errors.ts'
import type { Config } from '../../config/types.ts'
import { fileError } from '../../files/decode.ts'
import { languageOf } from '../../formatter/yii2/words.ts'
import type { Entry } from './entry.ts'
import { joined } from '../files/paths.ts'
import { returnedValue } from '../php/interpreter.ts'
import { PURE } from '../php/library/index.ts'
import { PhpArray, valueAtPath, type PhpValue } from '../php/values/values.ts'
import type { Project } from './project.ts'

/** Matches the messages that Yii's formatter asks for: fixed words, relative times and durations, and sizes. */
const FORMATTER_MESSAGE = /^(No|Yes|just now|\(not set\))$|\{delta, plural,|^\{nFormatted\} /

/** The entries of a catalogue that have a translation. */
export function readCatalogue(project: Project, file: string): Record<string, string> {
  const catalogue = returnedValue(project.start({ library: PURE }), file)
  if (!(catalogue instanceof PhpArray)) throw fileError(file, 'a catalogue returns an array of messages')
  return Object.fromEntries(
    [...catalogue].filter((entry): entry is [string, string] => typeof entry[1] === 'string' && entry[1] !== ''),
  )
}

/** The settings of a `PhpMessageSource` that say where the category `yii` is. */
interface MessageSource {
  folder: string
  fileName: string
  /** The language that is not translated. */
  sourceLanguage: PhpValue | undefined
}

/** Points `@yii` at the framework that the entry script requires, or else at the one in `@vendor`. */
function locateFramework({ run, project }: Entry): void {
  const required = run.settings.get('yii')
  const vendor = run.aliasedPath('@vendor')
  const candidates = [required, vendor === undefined ? undefined : `${vendor}/yiisoft/yii2`]
  const folder = candidates.find((path) => typeof path === 'string' && project.files.kindOf(path))
  if (folder) run.aliases.set('@yii', folder)
}

/** The source of the category `yii`, which is Yii's own unless the application configures another. */
function messageSourceOf(entry: Entry): MessageSource | { whyUnknown: string } {
  const { config, run, project } = entry
  locateFramework(entry)
  const translations = valueAtPath(config, 'components', 'i18n', 'translations')
  const custom = ['yii', 'yii*']
    .map((key) => valueAtPath(translations, key))
    .find((source) => source instanceof PhpArray)
  if (custom) {
    const type = custom.get('class')
    if (typeof type !== 'string') return { whyUnknown: 'the category yii has the source of an unknown class' }
    const readsPhpFiles = run.classOf(type).is('yii\\i18n\\PhpMessageSource')
    if (!readsPhpFiles) return { whyUnknown: `the category yii has the source ${type}` }
  }

  const basePath = custom ? (custom.get('basePath') ?? '@app/messages') : '@yii/messages'
  const folder = typeof basePath === 'string' ? run.aliasedPath(basePath) : undefined
  const fileName = valueAtPath(custom, 'fileMap', 'yii') ?? 'yii.php'
  if (folder === undefined || typeof fileName !== 'string') {
    return { whyUnknown: 'the folder of the category yii is not known' }
  }
  const customLanguage = custom && (custom.get('sourceLanguage') ?? config.get('sourceLanguage'))
  const sourceLanguage = custom?.get('forceTranslation') ? undefined : (customLanguage ?? 'en-US')
  return { folder: joined(project.root, folder), fileName, sourceLanguage }
}

/**
 * The catalogues of a language. As in `PhpMessageSource::loadMessages()`, the catalogue for `de-CH` overrides the one
 * for `de`.
 */
function catalogueFiles(project: Project, source: MessageSource, language: string): string[] {
  const isFolderName = /^[\w-]+$/.test(language)
  if (language === source.sourceLanguage || !isFolderName) return []
  const languages = new Set([language.slice(0, 2), language])
  const files = [...languages].map((name) => `${source.folder}/${name}/${source.fileName}`)
  return files.filter((file) => project.files.kindOf(file))
}

interface ConfigWithWords {
  config: Config
  /** The catalogue that the words came from. */
  file?: string
}

/**
 * Adds Yii's words, such as "Yes", to a config in the config's language. Where they cannot be read, it adds the reason
 * to `omissions`.
 */
export function withWords(entry: Entry, config: Config, omissions: string[]): ConfigWithWords {
  if (config.profile === 'classic' || config.messages) return { config }
  const { project } = entry
  const language = languageOf(config)
  const isEnglish = language.startsWith('en')

  function withoutWords(why: string): ConfigWithWords {
    if (!isEnglish) omissions.push(`Yii's own words for ${language} are left out, and CLDR's stand in (${why})`)
    return { config }
  }

  const source = messageSourceOf(entry)
  if ('whyUnknown' in source) return withoutWords(source.whyUnknown)
  if (!project.files.kindOf(source.folder)) {
    const usesComposer = project.files.kindOf(`${project.root}/composer.json`) !== undefined
    return usesComposer ? withoutWords(`there is no ${source.folder}; run composer install`) : { config }
  }
  const files = catalogueFiles(project, source, language)
  if (files.length === 0 && isEnglish) return { config }
  try {
    const entries = files.flatMap((file) => Object.entries(readCatalogue(project, file)))
    const messages = Object.fromEntries(entries.filter(([key]) => FORMATTER_MESSAGE.test(key)))
    return { config: { ...config, messages }, file: files.at(-1) ?? source.folder }
  } catch (error) {
    if (error instanceof FormatlabError) return withoutWords(error.message)
    throw error
  }
}
