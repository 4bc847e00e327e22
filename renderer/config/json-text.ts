import { computed, ref, watch, type Ref } from 'vue'
import { messageOf, parseJson } from '../../core/entries/basics.ts'
import { configToJson, parseConfig } from '../../core/entries/config.ts'
import { cloneRaw } from '../engine/client.ts'
import { useSession } from '../services/session.ts'

interface JsonText {
  json: Ref<string>
  /** Why the text is not a config yet. It is empty while the text is valid. */
  jsonError: Ref<string>
  editJson: (text: string) => void
}

/**
 * Keeps the text of the JSON editor in step with the config. Typed text keeps its own layout until something else
 * changes the config. Text that is not valid yet leaves the config as it was, and is saved with the state.
 */
export function useJsonText(): JsonText {
  const session = useSession()
  const configAsJson = computed(() => configToJson(cloneRaw(session.config)))
  const json = ref(configAsJson.value)
  const jsonError = ref('')
  /**
   * The config that typing last produced, as JSON. It is used to tell the editor's own changes from changes made
   * elsewhere.
   */
  let typedConfig: string | undefined

  function editJson(text: string): void {
    json.value = text
    try {
      const config = parseConfig(parseJson(text, 'The config'))
      typedConfig = configToJson(config)
      session.config = config
      session.unfinishedJson = ''
      jsonError.value = ''
    } catch (error) {
      session.unfinishedJson = text
      jsonError.value = messageOf(error)
    }
  }

  watch(configAsJson, (text) => {
    if (text === typedConfig) return
    typedConfig = undefined
    json.value = text
    session.unfinishedJson = ''
    jsonError.value = ''
  })

  if (session.unfinishedJson) editJson(session.unfinishedJson)
  return { json, jsonError, editJson }
}
