/** What is on the screen: the server, the case and the tab. It comes back after a restart. */
import { defineStore } from 'pinia'
import * as v from 'valibot'
import { computed, reactive, toRefs, watch } from 'vue'
import { attempt, messageOf, own } from '../../core/entries/basics.ts'
import { caseFromHash, parseCase } from '../../core/entries/cases.ts'
import { parseConfig, PROPERTIES, serverOf, type Profile } from '../../core/entries/config.ts'
import { DIALECT_NAMES } from '../../core/entries/tables.ts'
import { applyFix, type Case, type Config, type Fix } from '../../core/index.ts'
import { TABS } from '../../electron/commands.ts'
import { caseOf, draftOf, DraftSchema, FIRST_DRAFT } from '../case/draft.ts'
import { plain } from '../engine/client.ts'
import { invoke } from './bridge.ts'
import { useNotices } from './notices.ts'

const accepted = <T>(parse: (input: unknown) => T): v.GenericSchema<T> =>
  v.custom<T>((input) => input !== undefined && attempt(() => parse(input)) !== undefined)

const languageIn = (config: Config): string =>
  (('language' in config && config.language) || config.locale || 'en').split(/[-_@]/)[0]!

/** For the first start. */
function systemConfig(): Config {
  const { timeZone } = Intl.DateTimeFormat().resolvedOptions()
  const locale = /^[a-z]{2,3}(-[A-Z][a-z]{3})?(-[A-Z]{2}|-\d{3})?/.exec(navigator.language)?.[0]
  return { ...(locale && { locale }), ...(/^(?!Etc\/Unknown)\w+\//.test(timeZone ?? '') && { timeZone }) }
}

/** Each part falls back on its own, so that one damaged part does not cost the others. */
const State = v.object({
  tab: v.fallback(v.picklist(TABS), 'Playground'),
  config: v.fallback(accepted(parseConfig), systemConfig),
  /** Properties of the profile that is not chosen, for when it is again. */
  setAside: v.fallback(v.record(v.string(), v.unknown()), () => ({})),
  draft: v.fallback(DraftSchema, () => structuredClone(FIRST_DRAFT)),
  history: v.fallback(v.array(accepted(parseCase)), () => []),
  conversion: v.fallback(v.object({ pattern: v.string(), from: v.picklist(['guess', ...DIALECT_NAMES]) }), () => ({
    pattern: 'l, jS F Y \\a\\t g:i A',
    from: 'guess' as const,
  })),
  configName: v.fallback(v.string(), ''),
  suiteId: v.fallback(v.string(), ''),
})

export const useSession = defineStore('session', () => {
  const notices = useNotices()
  const state = reactive(v.parse(State, {})) as v.InferOutput<typeof State>

  const server = computed(() => serverOf(state.config))
  const asked = computed((): { question?: Case; fault?: string } => {
    try {
      return { question: caseOf(state.draft, state.config) }
    } catch (error) {
      return { fault: messageOf(error) }
    }
  })

  /** `undefined` removes a property. Throws for a value that does not suit it, and then changes nothing. */
  function setProperties(changes: Record<string, unknown>): void {
    const before = plain(state.config)
    const after = parseConfig(plain({ ...before, ...changes }))
    // A catalogue is of one language, and would otherwise put its words into the next.
    const isStale = 'messages' in after && !('messages' in changes) && languageIn(before) !== languageIn(after)
    state.config = isStale ? parseConfig({ ...after, messages: null }) : after
    if (isStale) notices.say('The catalogue of the last language is set aside', () => (state.config = before))
  }

  /** The locale that output is in. Without intl it is English, whichever is set. */
  const outputLocale = (locale = state.config.locale, intl = server.value.intl): string | undefined =>
    (intl && locale) || undefined

  function setProfile(profile: Profile): void {
    const all = Object.entries({ ...state.setAside, ...state.config })
    const suits = ([key]: [string, unknown]): boolean => (own(PROPERTIES, key)?.only ?? profile) === profile
    state.setAside = Object.fromEntries(all.filter((entry) => !suits(entry)))
    state.config = parseConfig(
      plain({ ...Object.fromEntries(all.filter(suits)), profile: profile === 'yii2' ? undefined : profile }),
    )
  }

  function setParam(name: string, text: string): void {
    state.draft.params = [...new Map(state.draft.params).set(name, text)]
  }

  function show(question: Case): void {
    state.config = parseConfig(plain(question.config ?? {}))
    state.draft = draftOf(question, state.draft)
  }

  function remember(question: Case): void {
    const key = JSON.stringify(question)
    if (key.length < 5000)
      state.history = [plain(question), ...state.history.filter((other) => JSON.stringify(other) !== key)].slice(0, 30)
  }

  /** What was there before goes into the history, so that opening something loses nothing. */
  function open(question: Case): void {
    if (asked.value.question) remember(asked.value.question)
    if (question.op === 'convert')
      state.conversion = {
        pattern: question.pattern!,
        from: DIALECT_NAMES.find((name) => name === question.from) ?? 'guess',
      }
    else show(question)
    state.tab = question.op === 'convert' ? 'Convert' : 'Playground'
  }

  const openLink = notices.guarded((link: string) => {
    const question = caseFromHash(link)
    if (question) open(question)
  })

  const fix = notices.guarded((chosen: Fix) => asked.value.question && show(applyFix(asked.value.question, chosen)))

  async function followHash(): Promise<void> {
    await openLink(location.hash)
    // Otherwise a reload would put the link's case over whatever has been typed since.
    if (location.hash) history.replaceState(null, '', location.pathname + location.search)
  }

  async function restore(): Promise<void> {
    await notices.guarded(async () => {
      const { state: saved, problem } = await invoke('state:load', {})
      Object.assign(state, v.parse(State, saved ?? {}))
      if (problem) notices.fail(problem)
    })()
    let timer: number | undefined
    const save = notices.guarded(() => {
      timer = undefined
      return invoke('state:save', { state })
    })
    watch(state, () => void (timer ??= window.setTimeout(() => void save(), 250)))
    addEventListener('pagehide', () => timer !== undefined && void save())
    addEventListener('hashchange', () => void followHash())
    await followHash()
  }

  return {
    ...toRefs(state),
    server,
    asked,
    outputLocale,
    setProperties,
    setProfile,
    setParam,
    remember,
    open,
    openLink,
    fix,
    restore,
  }
})
