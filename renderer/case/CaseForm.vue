<script setup lang="ts">
/** The form above the Playground, Compare and Locales: a value, a format, and whatever that format takes. */
import { computed, useTemplateRef } from 'vue'
import { splitPhpPrefix } from '../../core/entries/tables.ts'
import PatternInput from '../editor/PatternInput.vue'
import { usePlayground } from '../playground/store.ts'
import { useSession } from '../services/session.ts'
import { patternKeyOf } from './draft.ts'
import FormatSelect from './FormatSelect.vue'
import { flagOf, plainKindOf, SAMPLE_VALUES, validatorKindOf, yiiFormatOf } from './kinds.ts'
import MessageFields from './MessageFields.vue'

/** Text that is nothing but a link to a case, such as `formatlab://app/#case=eyJvcCI6…`. */
const CASE_LINK = /^\S*#case=[\w-]+\s*$/

const session = useSession()
const playground = usePlayground()
const patternInput = useTemplateRef('patternInput')

const yiiFormat = computed(() => yiiFormatOf(session.draft.kind, session.config))
const plainKind = computed(() => plainKindOf(session.draft.kind))
const isMessage = computed(() => session.draft.kind === 'message')
const flag = computed(() => flagOf(session.draft.kind))

/** The sort of value that the chosen format takes. */
const takes = computed(() => {
  if (yiiFormat.value) return yiiFormat.value.takes
  return plainKind.value?.dialect === 'icu-number' ? 'number' : 'date'
})

const hasPattern = computed(() => {
  if (plainKind.value || isMessage.value || validatorKindOf(session.draft.kind)) return true
  return yiiFormat.value?.parameters.some(({ type }) => type === 'pattern') ?? false
})
const patternKey = computed(() => (isMessage.value ? 'message' : patternKeyOf(plainKind.value?.dialect)))
const otherParameters = computed(() => yiiFormat.value?.parameters.filter(({ type }) => type !== 'pattern') ?? [])

/** Turns `textOptions` into `Text options`. */
function labelOf(name: string): string {
  const words = name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)
  return words.charAt(0).toUpperCase() + words.slice(1)
}

// Yii's number formats have no pattern field, so a click in the Reference panel first turns the format into its ICU
// pattern.
playground.insertField = (text) => {
  if (patternInput.value) patternInput.value.insert(text)
  else playground.editAsPattern(text)
}

function chooseKind(kind: string): void {
  const { draft } = session
  draft.kind = kind
  // A sample value is replaced by a sample that suits the new format. A value that the user typed is kept.
  const isSample = Object.values(SAMPLE_VALUES).includes(draft.value)
  if (isSample && !isMessage.value) draft.value = SAMPLE_VALUES[takes.value]
  // Only Yii knows the `php:` prefix. PHP's own functions would take it as part of the pattern.
  if (plainKind.value?.dialect === 'php') draft.pattern = splitPhpPrefix(draft.pattern).pattern
}

async function setToNow(): Promise<void> {
  const { DateTime } = await import('luxon')
  session.draft.value = DateTime.now().startOf('second').toISO({ suppressMilliseconds: true })
  session.draft.isJson = false
}

function openPastedLink(event: ClipboardEvent): void {
  const text = event.clipboardData?.getData('text') ?? ''
  if (!CASE_LINK.test(text)) return
  event.preventDefault()
  void session.openLink(text)
}
</script>

<template>
  <section class="row wrap form" :class="{ message: isMessage }" aria-label="Case">
    <div v-if="!isMessage" class="field value">
      <div class="row heading">
        <label for="value" class="label grow">Value</label>
        <button v-if="takes === 'date'" class="button small quiet" @click="setToNow">Now</button>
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
      <FormatSelect id="format" :kind="session.draft.kind" @choose="chooseKind" />
    </div>
    <div v-if="hasPattern" class="field pattern">
      <div class="row heading">
        <span class="label">Pattern</span>
        <span class="badge">{{ playground.patternContext.dialect.title }}</span>
        <span class="soft grow clip keys">Ctrl+Space lists fields, Ctrl+. fixes</span>
      </div>
      <!-- A message needs an editor with other options, so changing the key makes Vue create a new editor. -->
      <PatternInput
        :key="isMessage ? 'message' : 'pattern'"
        ref="patternInput"
        v-model="session.draft[patternKey]"
        label="Pattern"
        :is-message="isMessage"
        :context="playground.patternContext"
        :placeholder="plainKind || isMessage ? '' : 'short, long, d MMM y or php:j F Y'"
      />
    </div>
    <MessageFields v-if="isMessage" />
    <label v-if="flag" class="row switch">
      <input v-model="session.draft.args[flag.name]" type="checkbox" true-value="true" false-value="false" />
      {{ flag.label }}
    </label>
    <div v-for="parameter in otherParameters" :key="parameter.name" class="field argument">
      <label :for="`argument-${parameter.name}`" class="label heading row">{{ labelOf(parameter.name) }}</label>
      <input
        :id="`argument-${parameter.name}`"
        v-model="session.draft.args[parameter.name]"
        class="control mono"
        :placeholder="parameter.type === 'object' ? '{ JSON }' : parameter.defaultText"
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
