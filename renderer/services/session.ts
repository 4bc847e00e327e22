/** What is on the screen: the server, the case and the tab. It comes back after a restart. */
import { defineStore } from 'pinia'
import * as v from 'valibot'
import { computed, markRaw, reactive, toRefs, watch } from 'vue'
import { attempt, messageOf, own } from '../../core/entries/basics.ts'
import { caseFromHash, parseCase } from '../../core/entries/cases.ts'
import { parseConfig, PROPERTIES, serverOf, type Profile } from '../../core/entries/config.ts'
import { DIALECT_NAMES } from '../../core/entries/tables.ts'
import type { CaseWithTable } from '../../core/entries/values.ts'
import { applyFix, type Case, type Config, type Fix } from '../../core/index.ts'
import { TABS } from '../../electron/commands.ts'
import { caseOf, draftOf, DraftSchema, FIRST_DRAFT } from '../case/draft.ts'
import { plainKindOf, validatorKindOf } from '../case/kinds.ts'
import { caseWithTable, draftWithTableOf, hasTable } from '../case/table.ts'
import { cloneRaw } from '../engine/client.ts'
import { invoke } from './bridge.ts'
import { useNotices } from './notices.ts'

const MAX_HISTORY = 30
/** A case whose JSON is longer than this is kept out of the history, which is saved with every change. */
const MAX_REMEMBERED_LENGTH = 5000
/** A case with a table gets there only when another takes its place, and may be longer. */
const MAX_REMEMBERED_TABLE_LENGTH = 100_000
const SAVE_DELAY_MS = 250

/** Matches the language, script and region at the start of a tag, such as `zh-Hant-TW` or `es-419`. */
const LOCALE_TAG = /^[a-z]{2,3}(-[A-Z][a-z]{3})?(-[A-Z]{2}|-\d{3})?/
/** Matches a zone with a region, such as `Europe/Zurich`, but not the name for a zone that is not known. */
const REGIONAL_ZONE = /^(?!Etc\/Unknown)\w+\//

/** A schema that accepts whatever `parse` does. */
const acceptedBy = <T>(parse: (input: unknown) => T): v.GenericSchema<T> =>
  v.custom<T>((input) => input !== undefined && attempt(() => parse(input)) !== undefined)

/** A case in the history never changes, and watching the rows of its table would slow every keystroke. */
const unwatched = (remembered: Case): Case => markRaw(remembered)

function languageOf(config: Config): string {
  const messageLanguage = 'language' in config ? config.language : undefined
  const tag = messageLanguage || config.locale || 'en'
  return tag.split(/[-_@]/)[0]!
}

/** The config of the first start, which has the system's locale and zone. */
function systemConfig(systemLocale = navigator.language): Config {
  const config: Config = {}
  const locale = LOCALE_TAG.exec(systemLocale)?.[0]
  if (locale) config.locale = locale
  const { timeZone = '' } = Intl.DateTimeFormat().resolvedOptions()
  if (REGIONAL_ZONE.test(timeZone)) config.timeZone = timeZone
  return config
}

/** Each part falls back on its own, so that one damaged part does not cost the others. */
const State = v.object({
  tab: v.fallback(v.picklist(TABS), 'Playground'),
  config: v.fallback(acceptedBy(parseConfig), () => systemConfig()),
  /** The properties that only the other profile has. They come back when the user switches to it. */
  setAside: v.fallback(v.record(v.string(), v.unknown()), () => ({})),
  draft: v.fallback(DraftSchema, () => structuredClone(FIRST_DRAFT)),
  history: v.fallback(v.array(v.pipe(acceptedBy(parseCase), v.transform(unwatched))), () => []),
  conversion: v.fallback(v.object({ pattern: v.string(), from: v.picklist(['guess', ...DIALECT_NAMES]) }), () => ({
    pattern: 'l, jS F Y \\a\\t g:i A',
    from: 'guess' as const,
  })),
  /** What the Compare tab compares: the case or a suite, the open project, or the config's own formats. */
  compared: v.fallback(v.picklist(['cases', 'project', 'formats']), 'cases'),
  configName: v.fallback(v.string(), ''),
  suiteId: v.fallback(v.string(), ''),
  /** The Config tab's JSON while it is not a valid config yet. */
  unfinishedJson: v.fallback(v.string(), ''),
})

export const useSession = defineStore('session', () => {
  const notices = useNotices()
  const state = reactive(v.parse(State, {})) as v.InferOutput<typeof State>

  const server = computed(() => serverOf(state.config))
  /** The case that the form describes, or why it describes none. */
  const parsedDraft = computed((): { case?: Case; error?: string } => {
    try {
      return { case: caseOf(state.draft, state.config) }
    } catch (error) {
      return { error: messageOf(error) }
    }
  })

  /** A value of `undefined` removes its property. If a value does not suit its property, this throws and changes nothing. */
  function setProperties(changes: Record<string, unknown>): void {
    const before = cloneRaw(state.config)
    const after = parseConfig(cloneRaw({ ...before, ...changes }))
    const keepsCatalogue = 'messages' in after && !('messages' in changes)
    if (!keepsCatalogue || languageOf(before) === languageOf(after)) {
      state.config = after
      return
    }
    // A catalogue is of one language, and would otherwise put its words into the next.
    state.config = parseConfig({ ...after, messages: null })
    notices.say('The catalogue of the last language is set aside', () => {
      state.config = before
    })
  }

  /** The locale that output is in. Without intl there is none, since the output is English whichever is set. */
  function outputLocale(locale = state.config.locale, intl = server.value.intl): string | undefined {
    return intl && locale ? locale : undefined
  }

  /** The locale that the form's result is written in, for its direction and its fonts. */
  function resultLocale(hasIntl: boolean): string | undefined {
    const { kind } = state.draft
    const plainKind = plainKindOf(kind)
    // PHP's own functions print English, and a parser or a validator gives a value rather than display text.
    if (plainKind?.dialect === 'php' || plainKind?.op === 'parse' || validatorKindOf(kind)) return undefined
    // A message is in its own language even without intl.
    return outputLocale(state.config.locale, hasIntl || kind === 'message')
  }

  function setProfile(profile: Profile): void {
    const kept: Record<string, unknown> = {}
    const setAside: Record<string, unknown> = {}
    for (const [key, value] of Object.entries({ ...state.setAside, ...state.config })) {
      const onlyProfile = own(PROPERTIES, key)?.only
      if (onlyProfile === undefined || onlyProfile === profile) kept[key] = value
      else setAside[key] = value
    }
    state.setAside = setAside
    state.config = parseConfig(cloneRaw({ ...kept, profile: profile === 'yii2' ? undefined : profile }))
  }

  function setParam(name: string, text: string): void {
    state.draft.params = [...new Map(state.draft.params).set(name, text)]
  }

  /** Puts a case in the form. If there is a table, it stays, and the case's value goes into its chosen row. */
  function showInForm(shown: Case): void {
    state.config = parseConfig(cloneRaw(shown.config ?? {}))
    state.draft = draftOf(shown, state.draft)
  }

  /** Puts a case at the top of the history. */
  function remember(remembered: CaseWithTable): void {
    const json = JSON.stringify(remembered)
    if (json.length >= (remembered.table ? MAX_REMEMBERED_TABLE_LENGTH : MAX_REMEMBERED_LENGTH)) return
    const others = state.history.filter((other) => JSON.stringify(other) !== json)
    state.history = [unwatched(cloneRaw(remembered)), ...others].slice(0, MAX_HISTORY)
  }

  function rememberForm(): void {
    try {
      remember(caseWithTable(state.draft, state.config))
    } catch {
      // The form or a row holds half-typed JSON, so there is no case to remember.
    }
  }

  /** Puts a case in the form, with the table that came with it in place of the form's own. */
  function replaceForm(opened: Case): void {
    const config = parseConfig(cloneRaw(opened.config ?? {}))
    const draft = draftWithTableOf(cloneRaw(opened), state.draft)
    const before = { config: state.config, draft: state.draft }
    Object.assign(state, { config, draft })
    notices.dismissThoseOfForm()
    if (!hasTable({ ...before.draft, kind: draft.kind })) return
    notices.sayOfForm('The opened case has taken the place of your table', () => Object.assign(state, before))
  }

  /** The case that was there before goes into the history with its table, so that opening another loses nothing. */
  function open(opened: Case): void {
    rememberForm()
    if (opened.op === 'convert') {
      const from = DIALECT_NAMES.find((name) => name === opened.from) ?? 'guess'
      state.conversion = { pattern: opened.pattern!, from }
      state.tab = 'Convert'
      return
    }
    replaceForm(opened)
    state.tab = 'Playground'
  }

  const openLink = notices.guarded((link: string) => {
    const linked = caseFromHash(link)
    if (linked) open(linked)
  })

  const fix = notices.guarded((chosen: Fix) => {
    if (parsedDraft.value.case) showInForm(applyFix(parsedDraft.value.case, chosen))
  })

  async function followHash(): Promise<void> {
    await openLink(location.hash)
    // Otherwise a reload would put the link's case over whatever has been typed since.
    if (location.hash) history.replaceState(null, '', location.pathname + location.search)
  }

  const loadState = notices.guarded(async () => {
    const { state: saved, problem } = await invoke('state:load', {})
    if (problem) notices.fail(problem)
    const restored = saved ?? { config: systemConfig((await invoke('app:features', {})).systemLocale) }
    Object.assign(state, v.parse(State, restored))
  })

  /** Saves the state a moment after it changes, and at once if the page closes in that moment. */
  function keepSaving(): void {
    let timer: number | undefined
    const save = notices.guarded(() => {
      timer = undefined
      return invoke('state:save', { state })
    })
    watch(state, () => {
      timer ??= window.setTimeout(() => void save(), SAVE_DELAY_MS)
    })
    addEventListener('pagehide', () => {
      if (timer !== undefined) void save()
    })
  }

  async function restore(): Promise<void> {
    await loadState()
    keepSaving()
    addEventListener('hashchange', () => void followHash())
    await followHash()
  }

  return {
    ...toRefs(state),
    server,
    parsedDraft,
    outputLocale,
    resultLocale,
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
