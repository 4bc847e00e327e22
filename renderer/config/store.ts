/** The saved configs, and the ways of replacing the current one: opening, importing and matching the machine's PHP. */
import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import { checkLimit } from '../../core/entries/basics.ts'
import { configToJson, configToPhp } from '../../core/entries/config.ts'
import type { Config } from '../../core/index.ts'
import type { Responses, SavedDocument } from '../../electron/contract.ts'
import { engine, cloneRaw } from '../engine/client.ts'
import { desktop, invoke } from '../services/bridge.ts'
import { useDocuments } from '../services/documents.ts'
import { openFile, pickInBrowser, saveFile, textOf } from '../services/files.ts'
import { useNotices } from '../services/notices.ts'
import { useSession } from '../services/session.ts'
import { useJsonText } from './json-text.ts'
import { describeMatch, propertiesFor } from './match-php.ts'

type SavedConfig = SavedDocument<'configs'>

const FILE_EXTENSION = /\.\w+$/

/** Has the user pick a config file, and reads it. Gives `null` if the dialog is cancelled. */
async function pickConfig(): Promise<Responses['config:import']> {
  if (desktop) return invoke('config:import', {})
  const files = await pickInBrowser({ accept: '.php,.json', multiple: true })
  if (files.length === 0) return null
  for (const { size, name } of files) checkLimit('config', size, name)
  return engine.importPicked(await Promise.all(files.map(textOf)))
}

export const useConfigs = defineStore('configs', () => {
  const session = useSession()
  const notices = useNotices()
  const { all, problems, save, remove, freeName } = useDocuments('configs')

  /** The saved config that has the name in the name field, if there is one. */
  const current = computed(() => all.value.find(({ name }) => name === session.configName.trim()))
  const isModified = computed(() => {
    if (!current.value) return false
    return configToJson(current.value.content) !== configToJson(cloneRaw(session.config))
  })
  /** What the last import had to leave out. */
  const omissions = shallowRef<string[]>([])

  /** Gives a function that puts the config and its name back as they are now. */
  function snapshot(): () => void {
    const config = cloneRaw(session.config)
    const { configName } = session
    return () => {
      session.config = config
      session.configName = configName
    }
  }

  /** Replaces the current config, and says so in a notice with Undo. */
  function adopt(config: Config, name: string, message: string): void {
    const undo = snapshot()
    session.config = cloneRaw(config)
    session.configName = name
    omissions.value = []
    notices.say(message, undo)
  }

  const open = ({ name, content }: SavedConfig): void => adopt(content, name, `Opened "${name}"`)

  const saveCurrent = notices.guarded(async () => {
    const name = session.configName.trim() || freeName(session.server.locale)
    const saved = await save({ ...current.value, name, content: session.config })
    session.configName = saved.name
    notices.say(`Saved "${saved.name}"`)
  })

  const rename = notices.guarded(async (config: SavedConfig, name: string) => {
    const saved = await save({ ...config, name: freeName(name) })
    session.configName = saved.name
  })

  const duplicate = notices.guarded(({ name, content }: SavedConfig) =>
    save({ name: freeName(`${name} copy`), content }),
  )

  const exportAs = notices.guarded((language: 'json' | 'php') => {
    const config = cloneRaw(session.config)
    // The PHP holds only the formatter. If it took the name of an imported web.php, the user might save it over the
    // real config.
    if (language === 'php') return saveFile('formatter.php', configToPhp(config))
    const name = session.configName.trim() || 'formatter'
    return saveFile(`${name}.json`, configToJson(config))
  })

  /** Takes a config that was read from a file, and shows it with whatever had to be left out. */
  function adoptImported(imported: NonNullable<Responses['config:import']>): void {
    const name = freeName(imported.name.replace(FILE_EXTENSION, ''))
    adopt(imported.config, name, `Imported ${imported.name}`)
    omissions.value = imported.omissions
    session.tab = 'Config'
  }

  const importFile = notices.guarded(async () => {
    const imported = await pickConfig()
    if (imported) adoptImported(imported)
  })

  const loadMessages = notices.guarded(async () => {
    const file = await openFile('Open messages/xx/yii.php', ['php', 'json'])
    if (file) session.setProperties({ messages: await engine.importMessages(file.text, file.name) })
  })

  const matchPhp = notices.guarded(async () => {
    const localPhp = await invoke('php:describe', {})
    const undo = snapshot()
    session.setProperties(propertiesFor(localPhp, session.config))
    notices.say(describeMatch(localPhp, session.config), undo)
  })

  return {
    ...useJsonText(),
    all,
    problems,
    current,
    isModified,
    omissions,
    adopt,
    adoptImported,
    open,
    saveCurrent,
    rename,
    duplicate,
    remove,
    exportAs,
    importFile,
    loadMessages,
    matchPhp,
  }
})
