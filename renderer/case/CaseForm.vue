<script setup lang="ts">
import { DateTime } from 'luxon'
import { computed, useTemplateRef } from 'vue'
import { FORMATS } from '../../core/entries/tables.ts'
import PatternInput from '../editor/PatternInput.vue'
import { usePlayground } from '../playground/store.ts'
import { useSession } from '../services/session.ts'
import { RAW_KINDS, rowOfDraft, SAMPLES, switchOf, VALIDATORS } from './draft.ts'
import MessageFields from './MessageFields.vue'

const GROUPS = { dates: ['date', 'duration'], numbers: ['number'], text: ['text', 'boolean'] }

const [session, playground] = [useSession(), usePlayground()]
const formats = computed(() => FORMATS[session.server.profile])
const row = computed(() => rowOfDraft(session.draft, session.config))
const isRaw = computed(() => Object.hasOwn(RAW_KINDS, session.draft.kind))
const isMessage = computed(() => session.draft.kind === 'message')
const isValidator = computed(() => Object.hasOwn(VALIDATORS, session.draft.kind))
const flag = computed(() => switchOf(session.draft.kind))
const patternKey = computed(() =>
  isMessage.value ? 'message' : session.draft.kind.endsWith('icu-number') ? 'numberPattern' : 'pattern',
)
const takes = computed(() => row.value?.takes ?? (patternKey.value === 'pattern' ? 'date' : 'number'))
const hasPattern = computed(
  () =>
    isRaw.value || isMessage.value || isValidator.value || row.value?.parameters.some(({ type }) => type === 'pattern'),
)
const parameters = computed(() => row.value?.parameters.filter(({ type }) => type !== 'pattern') ?? [])
const labelOf = (name: string): string =>
  name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`).replace(/^./, (letter) => letter.toUpperCase())

const editor = useTemplateRef('editor')
playground.insertField = (text) => (editor.value ? editor.value.insert(text) : playground.editAsPattern(text))

/** A sample gives way to one that suits the new format; what the user typed never does. */
function choose(event: Event): void {
  session.draft.kind = (event.target as HTMLSelectElement).value
  if (!isMessage.value && Object.values(SAMPLES).includes(session.draft.value))
    session.draft.value = SAMPLES[takes.value]
  if (session.draft.kind.endsWith(' php')) session.draft.pattern = session.draft.pattern.replace(/^php:/, '')
}

const now = (): void =>
  void Object.assign(session.draft, {
    value: DateTime.now().startOf('second').toISO({ suppressMilliseconds: true }),
    isJson: false,
  })

function openPastedLink(event: ClipboardEvent): void {
  const text = event.clipboardData?.getData('text') ?? ''
  if (!/^\S*#case=[\w-]+\s*$/.test(text)) return
  event.preventDefault()
  void session.openLink(text)
}
</script>

<template>
  <section class="row wrap form" :class="{ message: isMessage }" aria-label="Case">
    <div v-if="!isMessage" class="field value">
      <div class="row heading">
        <label for="value" class="label grow">Value</label>
        <button v-if="takes === 'date'" class="button small quiet" @click="now">Now</button>
        <button
          class="button small quiet"
          :aria-pressed="session.draft.isJson"
          title="Pass null, false, a float or a date object instead of text"
          @click="session.draft.isJson = !session.draft.isJson"
        >
          JSON
        </button>
      </div>
      <input
        id="value"
        v-model="session.draft.value"
        class="control mono"
        spellcheck="false"
        autocomplete="off"
        :aria-invalid="playground.reply?.error?.code === 'invalid-value'"
        @paste="openPastedLink"
      />
    </div>
    <div class="field">
      <label for="format" class="label heading row">Format</label>
      <select id="format" class="control" :value="session.draft.kind" @change="choose">
        <option v-if="!row && !isRaw && !isValidator && !isMessage">{{ session.draft.kind }}</option>
        <optgroup label="Plain PHP">
          <option v-for="(title, kind) in RAW_KINDS" :key="kind" :value="kind">{{ title }}</option>
        </optgroup>
        <optgroup label="Yii: messages"><option value="message">Yii::t() message</option></optgroup>
        <optgroup v-for="(kinds, title) in GROUPS" :key="title" :label="`Yii: ${title}`">
          <option v-for="{ name } in formats.filter((one) => kinds.includes(one.takes))" :key="name" :value="name">
            {{ name }}
          </option>
        </optgroup>
        <optgroup v-if="session.server.profile === 'yii2' || isValidator" label="Yii: forms">
          <option v-for="(title, kind) in VALIDATORS" :key="kind" :value="kind">{{ title }}</option>
        </optgroup>
      </select>
    </div>
    <div v-if="hasPattern" class="field pattern">
      <div class="row heading">
        <span class="label">Pattern</span>
        <span class="badge">{{ playground.patternContext.dialect.title }}</span>
        <span class="soft grow clip keys">Ctrl+Space lists fields, Ctrl+. fixes</span>
      </div>
      <PatternInput
        :key="String(isMessage)"
        ref="editor"
        :tall="isMessage"
        v-model="session.draft[patternKey]"
        label="Pattern"
        :context="playground.patternContext"
        :placeholder="isRaw || isMessage ? '' : 'short, long, d MMM y or php:j F Y'"
      />
    </div>
    <MessageFields v-if="isMessage" />
    <label v-if="flag" class="row switch">
      <input v-model="session.draft.args[flag.name]" type="checkbox" true-value="true" false-value="false" />
      {{ flag.label }}
    </label>
    <div v-for="{ name, type, usual } in parameters" :key="name" class="field argument">
      <label :for="`argument-${name}`" class="label heading row">{{ labelOf(name) }}</label>
      <input
        :id="`argument-${name}`"
        v-model="session.draft.args[name]"
        class="control mono"
        :placeholder="type === 'object' ? '{ JSON }' : usual"
        spellcheck="false"
        autocomplete="off"
      />
    </div>
  </section>
</template>

<style scoped>
.form {
  align-items: end;
  gap: 0.3rem 0.7rem;
}
.form.message {
  align-items: start;
}
.heading {
  height: 1.85rem;
  gap: 0.35rem;
}
.field {
  gap: 0;
}
.value {
  flex: 2 1 14rem;
}
.value input {
  font-size: 1.1rem;
}
.pattern {
  flex: 3 1 18rem;
}
.switch {
  height: 2.4rem;
  gap: 0.35rem;
}
.argument {
  flex: 1 1 7rem;
}
.keys {
  font-size: 0.85rem;
  text-align: end;
}
.button[aria-pressed='true'] {
  background: var(--accent-wash);
  font-weight: 600;
}
</style>
