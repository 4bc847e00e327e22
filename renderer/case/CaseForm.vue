<script setup lang="ts">
/** The form above the Playground, Compare and Locales: a value, a format, and whatever that format takes. */
import { computed, useTemplateRef } from 'vue'
import { splitPhpPrefix } from '../../core/entries/tables.ts'
import PatternInput from '../editor/PatternInput.vue'
import { usePlayground } from '../playground/store.ts'
import { pasteColumn } from '../playground/values/paste/event.ts'
import { useSession } from '../services/session.ts'
import { patternKeyOf, printedSort } from './draft.ts'
import FormatSelect from './FormatSelect.vue'
import { flagOf, plainKindOf, SAMPLE_VALUES, sortOfDialect, takesPattern, yiiFormatOf } from './kinds.ts'
import MessageFields from './MessageFields.vue'
import { hasTable, tableOf, withoutAwkwardRows, withTable } from './table.ts'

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
const takes = computed(() => yiiFormat.value?.takes ?? sortOfDialect(plainKind.value?.dialect))

const hasPattern = computed(() => takesPattern(session.draft.kind, session.config))
const patternKey = computed(() => (isMessage.value ? 'message' : patternKeyOf(plainKind.value?.dialect)))
const otherParameters = computed(() => yiiFormat.value?.parameters.filter(({ type }) => type !== 'pattern') ?? [])

/** Says which row of the table the field holds. */
const rowNumber = computed(() => {
  const { rows, chosen } = session.draft.table
  return rows.length === 0 ? '' : `row ${chosen + 1} of ${rows.length}`
})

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

/** The awkward values of one sort of case, such as dates, mean nothing to another. A message has its own table. */
function dropAwkwardRowsFor(kind: string): void {
  const { draft, config } = session
  if (isMessage.value || kind === 'message') return
  if (printedSort(draft, config) === printedSort({ ...draft, kind }, config)) return
  session.draft = withTable(draft, withoutAwkwardRows(tableOf(draft)))
}

function chooseKind(kind: string): void {
  dropAwkwardRowsFor(kind)
  const { draft } = session
  draft.kind = kind
  // PHP's parser is lenient unless it is told otherwise.
  if (kind === 'parse icu') draft.args.lenient = 'true'
  // A sample value is replaced by a sample that suits the new format. A value that the user typed is kept.
  const isSample = Object.values(SAMPLE_VALUES).includes(draft.value) && !hasTable(draft)
  if (isSample && !isMessage.value) draft.value = SAMPLE_VALUES[takes.value]
  // Only Yii knows the `php:` prefix. PHP's own functions would take it as part of the pattern.
  if (plainKind.value?.dialect === 'php') draft.pattern = splitPhpPrefix(draft.pattern).pattern
}

async function setToNow(): Promise<void> {
  const { DateTime } = await import('luxon')
  session.draft.value = DateTime.now().startOf('second').toISO({ suppressMilliseconds: true })
  session.draft.isJson = false
}

function pasteLinkOrColumn(event: ClipboardEvent): void {
  const text = event.clipboardData?.getData('text') ?? ''
  if (!CASE_LINK.test(text)) return void pasteColumn(event)
  event.preventDefault()
  void session.openLink(text)
}
</script>

<template>
  <section class="row wrap form" :class="{ message: isMessage }" aria-label="Case">
    <div v-if="!isMessage" class="field value">
      <div class="row heading">
        <label for="value" class="label">Value</label>
        <span class="soft grow clip row-number">{{ rowNumber }}</span>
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
        @paste="pasteLinkOrColumn"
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
      <PatternInput
        ref="patternInput"
        v-model="session.draft[patternKey]"
        label="Pattern"
        takes-code
        :kind="session.draft.kind"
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
    <span v-if="flag?.whenOff && session.draft.args[flag.name] !== 'true'" class="soft row switch when-off">
      {{ flag.whenOff }}
    </span>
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
.when-off {
  max-width: 11rem;
  line-height: 1.2;
}
.when-off,
.row-number {
  font-size: 0.85rem;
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
