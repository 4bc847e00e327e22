<script setup lang="ts">
/** The cells of one row of the table Values. Only the chosen row's controls are stops for the Tab key. */
import { computed, useTemplateRef } from 'vue'
import { EXPECTED_ERROR, type Row } from '../../case/rows.ts'
import { useSession } from '../../services/session.ts'
import { valueOf } from '../../widgets/events.ts'
import ReplyText from '../../widgets/ReplyText.vue'
import type { RowAnswer } from './answers.ts'
import { pasteColumn, pasteExpectedColumn } from './paste/event.ts'
import { useValues } from './store.ts'
import { complaintOf, isBroken, shortError, type Verdict } from './verdict.ts'

const props = defineProps<{
  row: Row
  index: number
  isChosen: boolean
  answer: RowAnswer | undefined
  /** Whether the row's reason no longer fits the case. */
  isOutdated: boolean
  verdict: Verdict | undefined
  /** The codes of the advice that every row has. The table shows it once, so here it is only for a screen reader. */
  sharedCodes: string[]
  /** "Without intl" or "With intl". */
  otherMode: string
}>()
const emit = defineEmits<{ remove: [index: number] }>()

const EXPECTED_HELP = `The exact result, or ${EXPECTED_ERROR} if the value must be refused, or "" for empty text`

const session = useSession()
const values = useValues()
const expectedField = useTemplateRef('expectedField')

const number = computed(() => props.index + 1)
const isJudged = computed(() => props.answer === undefined || !isBroken(props.answer))
const tabindex = computed(() => (props.isChosen ? 0 : -1))
const params = computed(() => {
  const own = new Map(props.row.params)
  return values.defaultParams.map(([name, text]): [string, string] => [name, own.get(name) ?? text])
})

function setValue(event: Event): void {
  values.choose(props.index)
  session.draft.value = valueOf(event)
}

function setParam(name: string, event: Event): void {
  values.choose(props.index)
  session.setParam(name, valueOf(event))
}

async function expectPresentResult(): Promise<void> {
  await values.expectPresentResult(props.index)
  expectedField.value?.focus()
}
</script>

<template>
  <span class="number soft" role="rowheader">
    <span v-if="verdict" class="mark" :title="verdict" aria-hidden="true">{{ verdict === 'pass' ? '✓' : '✗' }}</span>
    {{ number }}
    <span v-if="verdict" class="unseen">{{ verdict }}</span>
  </span>
  <span v-if="values.isMessage" class="row wrap value" role="cell">
    <label v-for="[name, text] in params" :key="name" class="row param">
      <code class="field-day">{{ name }}</code>
      <input
        class="mono"
        :value="text"
        :aria-label="`${name} of row ${number}`"
        :tabindex="tabindex"
        placeholder="not passed"
        spellcheck="false"
        autocomplete="off"
        @input="setParam(name, $event)"
        @paste="pasteColumn($event, name)"
      />
    </label>
  </span>
  <span v-else class="row value" role="cell">
    <input
      class="mono"
      :value="row.value"
      :aria-label="`Value ${number}`"
      :tabindex="tabindex"
      :placeholder="isChosen && !row.why ? 'Type or paste' : 'empty'"
      spellcheck="false"
      autocomplete="off"
      @input="setValue"
      @paste="pasteColumn"
    />
    <span v-if="row.isJson" class="badge">JSON</span>
  </span>
  <span class="why soft" role="cell">
    <template v-if="isOutdated"
      ><s>{{ row.why }}</s> (out of date)</template
    >
    <template v-else>{{ row.why }}</template>
  </span>
  <span class="output answer" role="cell">
    <span
      v-if="answer?.reply.error"
      class="cut"
      :class="verdict === 'pass' ? 'soft' : 'error'"
      :title="answer.reply.error.message"
    >
      {{ shortError(answer.reply.error.message) }}
    </span>
    <span v-else class="cut"><ReplyText :reply="answer?.reply" :locale="values.ownLocale" /></span>
    <span v-if="verdict === 'fail' && isJudged" class="cut error complaint">{{
      complaintOf(row.expected, answer!.reply)
    }}</span>
  </span>
  <span class="other cut answer" role="cell">
    <template v-if="answer?.other">
      <span class="soft mode">{{ otherMode }}: </span>
      <span v-if="answer.other.error" class="soft" :title="answer.other.error.message">it would fail</span>
      <ReplyText v-else :reply="answer.other" :locale="values.otherLocale" />
    </template>
  </span>
  <span class="row wrap advice answer" role="cell">
    <span
      v-for="({ code, severity, message }, position) in answer?.reply.warnings"
      :key="position"
      class="badge clip"
      :class="[severity, { unseen: sharedCodes.includes(code) }]"
      :title="message"
      >{{ code }}</span
    >
  </span>
  <span class="row expected" role="cell">
    <input
      ref="expectedField"
      :value="row.expected"
      :aria-label="`Expected result ${number}`"
      :title="row.expected || EXPECTED_HELP"
      :tabindex="tabindex"
      :placeholder="isChosen ? 'anything' : ''"
      dir="auto"
      spellcheck="false"
      autocomplete="off"
      @input="values.expect(index, valueOf($event))"
      @paste="pasteExpectedColumn"
    />
    <button
      v-if="isChosen && verdict !== 'pass' && isJudged"
      class="button small quiet icon"
      :aria-label="`Expect the present result of row ${number}`"
      title="Expect the present result"
      @click="expectPresentResult"
    >
      =
    </button>
    <button
      class="button small quiet icon"
      :aria-label="`Remove row ${number}`"
      title="Remove this row"
      :tabindex="tabindex"
      @click.stop="emit('remove', index)"
      @mousedown.prevent
    >
      ×
    </button>
  </span>
</template>
