import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { checkLimit, messageOf, parseJson } from '../../core/entries/basics.ts'
import { configToJson, configToPhp, FIRST_ICU, majorOf, nearestPhp, parseConfig } from '../../core/entries/config.ts'
import type { Config } from '../../core/index.ts'
import type { SavedDocument } from '../../electron/contract.ts'
import { engine, plain } from '../engine/client.ts'
import { desktop, invoke } from '../services/bridge.ts'
import { useDocuments } from '../services/documents.ts'
import { openFile, pickInBrowser, saveFile, textOf } from '../services/files.ts'
import { useNotices } from '../services/notices.ts'
import { useSession } from '../services/session.ts'

export const useConfigs = defineStore('configs', () => {
  const [session, notices] = [useSession(), useNotices()]
  const { all, problems, save, remove, freeName } = useDocuments('configs')
  const current = computed(() => all.value.find(({ name }) => name === session.configName.trim()))
  /** What the last import had to leave out. */
  const omissions = shallowRef<string[]>([])

  /** The JSON stays as it was typed for as long as it is the source of the config, or is not valid yet. */
  const json = ref('')
  const jsonFault = ref('')
  let typedAs = ''
  const tidy = computed(() => configToJson(plain(session.config)))
  watch(tidy, (text) => text !== typedAs && ([json.value, jsonFault.value, typedAs] = [text, '', '']), {
    immediate: true,
  })
  function editJson(text: string): void {
    json.value = text
    try {
      const config = parseConfig(parseJson(text, 'The config'))
      typedAs = configToJson(config)
      session.config = config
      jsonFault.value = ''
    } catch (error) {
      jsonFault.value = messageOf(error)
    }
  }

  function adopt(config: Config, name: string, message: string): void {
    const before = plain({ config: session.config, configName: session.configName })
    Object.assign(session, { config: plain(config), configName: name })
    omissions.value = []
    notices.say(message, () => Object.assign(session, before))
  }
  const open = ({ name, content }: SavedDocument<'configs'>): void => adopt(content, name, `Opened "${name}"`)

  const saveCurrent = notices.guarded(async () => {
    const name = session.configName.trim() || freeName(session.server.locale)
    session.configName = (await save({ ...current.value, name, content: session.config })).name
    notices.say(`Saved "${session.configName}"`)
  })
  const rename = notices.guarded(
    async (saved: SavedDocument<'configs'>, name: string) =>
      (session.configName = (await save({ ...saved, name: freeName(name) })).name),
  )
  const duplicate = notices.guarded(({ name, content }: SavedDocument<'configs'>) =>
    save({ name: freeName(`${name} copy`), content }),
  )

  const exportAs = notices.guarded((form: 'json' | 'php') =>
    saveFile(
      `${session.configName.trim() || 'formatter'}.${form}`,
      (form === 'php' ? configToPhp : configToJson)(plain(session.config)),
    ),
  )

  async function pickConfig(): Promise<Awaited<ReturnType<typeof engine.importPicked>> | null> {
    if (desktop) return invoke('config:import', {})
    const files = await pickInBrowser({ accept: '.php,.json', multiple: true })
    for (const { size, name } of files) checkLimit('config', size, name)
    return files.length > 0 ? engine.importPicked(await Promise.all(files.map(textOf))) : null
  }
  const importFile = notices.guarded(async () => {
    const imported = await pickConfig()
    if (!imported) return
    adopt(imported.config, freeName(imported.name.replace(/\.\w+$/, '')), `Imported ${imported.name}`)
    omissions.value = imported.omissions
    session.tab = 'Config'
  })

  const loadMessages = notices.guarded(async () => {
    const file = await openFile('Open messages/xx/yii.php', ['php', 'json'])
    if (file) session.setProperties({ messages: await engine.importMessages(file.text, file.name) })
  })

  const matchPhp = notices.guarded(async () => {
    const { version, icu, timeZone, intSize } = await invoke('php:describe', {})
    session.setProperties({
      php: nearestPhp(version),
      intl: icu !== null,
      icu: icu === null ? undefined : Math.max(majorOf(icu), FIRST_ICU),
      timeZone,
      intSize: intSize === 32 && session.config.profile !== 'classic' ? 32 : undefined,
    })
    const { php, icu: release } = session.server
    const standIns = [
      !version.startsWith(`${php}.`) && `PHP ${php}`,
      icu !== null && release !== majorOf(icu) && `ICU ${release}`,
    ].filter(Boolean)
    const nearest = standIns.length > 0 ? `; the nearest here is ${standIns.join(' on ')}` : ''
    notices.say(`Matched PHP ${version}: ${icu === null ? 'no intl' : `ICU ${icu}`}, ${timeZone}${nearest}`)
  })

  return {
    all,
    problems,
    current,
    omissions,
    json,
    jsonFault,
    editJson,
    adopt,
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
