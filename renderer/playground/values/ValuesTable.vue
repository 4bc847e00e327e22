<script setup lang="ts">
/** The table Values. It lays out the rows, and moves the focus between them. `ValueCells` fills each in. */
import { computed, nextTick, onMounted, useTemplateRef, watch } from 'vue'
import { loadSuites } from '../../frame/lazy-stores.ts'
import { useSession } from '../../services/session.ts'
import { useRowAnswers } from './answers.ts'
import { useRowsInView } from './in-view.ts'
import { emptyColumnsOf, sharedAdviceOf, valueLengthOf } from './layout.ts'
import PasteReading from './paste/PasteReading.vue'
import { useOutdatedTest } from './reasons.ts'
import { countOfValues, useValues } from './store.ts'
import ValueCells from './ValueCells.vue'
import { verdictOf } from './verdict.ts'

defineProps<{ tools: HTMLElement }>()

const ROW_STEPS: Record<string, number> = { ArrowUp: -1, ArrowDown: 1, PageUp: -10, PageDown: 10, Enter: 1 }

const session = useSession()
const values = useValues()
const scroller = useTemplateRef('scroller')
const body = useTemplateRef('body')

const rowElements = (): HTMLElement[] => [...(body.value?.children ?? [])] as HTMLElement[]

const view = useRowsInView(scroller, body)
const answered = useRowAnswers(() => values.table.rows, view)
const rows = computed(() => answered.value.map((one) => ({ ...one, verdict: verdictOf(one, session.draft.kind) })))

const isOutdated = useOutdatedTest(() => values.table.rows)

const otherMode = computed(() => (session.server.intl ? 'Without intl' : 'With intl'))
const sharedAdvice = computed(() => sharedAdviceOf(answered.value))
/** The list keeps its identity while its codes stay the same, so that the rows are not drawn again for it. */
const sharedCodes = computed((before?: string[]) => {
  const codes = sharedAdvice.value.map(({ code }) => code)
  return before?.join() === codes.join() ? before : codes
})

const summary = computed(() => {
  const expecting = rows.value.filter(({ row }) => row.expected !== '')
  if (expecting.length === 0) return undefined
  if (expecting.some(({ isStale }) => isStale)) return { text: `Checking ${expecting.length}`, tone: '' }
  const passCount = expecting.filter(({ verdict }) => verdict === 'pass').length
  return { text: `${passCount} of ${expecting.length} pass`, tone: passCount === expecting.length ? 'good' : 'bad' }
})

async function focusChosenRow(field = 0): Promise<void> {
  await nextTick()
  rowElements()[values.table.chosen]?.querySelectorAll('input')[field]?.focus()
}

/** Scrolls only the table, so that the cards under it stay where they are. */
function showChosenRow(): void {
  const row = rowElements()[values.table.chosen]
  const table = scroller.value
  if (!row || !table) return
  const headHeight = body.value!.offsetTop
  const lowestTop = row.offsetTop - headHeight
  const highestTop = row.offsetTop + row.offsetHeight - table.clientHeight
  table.scrollTop = Math.min(lowestTop, Math.max(table.scrollTop, highestTop))
}

function followStore(): void {
  showChosenRow()
  if (values.wantsFocus) void focusChosenRow()
  values.wantsFocus = false
}
onMounted(followStore)
watch([() => values.table.chosen, () => values.wantsFocus], followStore, { flush: 'post' })

/** The arrows move to the same field of another row. Enter moves down, and in the last row adds a row. */
function moveByKey(event: KeyboardEvent, index: number): void {
  const step = ROW_STEPS[event.key]
  if (step === undefined || event.isComposing || !(event.target instanceof HTMLInputElement)) return
  event.preventDefault()
  const last = rows.value.length - 1
  if (event.key === 'Enter' && index === last) return void values.add()
  const field = [...rowElements()[index]!.querySelectorAll('input')].indexOf(event.target)
  values.choose(Math.max(0, Math.min(last, index + step)))
  void focusChosenRow(field)
}

function remove(index: number): void {
  values.remove(index)
  void focusChosenRow()
}

async function pin(): Promise<void> {
  const suites = await loadSuites()
  await suites.pinTable()
}
</script>

<template>
  <Teleport :to="tools">
    <span class="soft count">{{ countOfValues(rows.length) }}</span>
    <span v-if="summary" class="badge" :class="summary.tone">{{ summary.text }}</span>
    <button class="button small" title="Save every row in a new suite" @click="pin">Pin as suite</button>
    <button class="button small quiet" title="Keep only the chosen value" @click="values.close()">Close table</button>
  </Teleport>
  <PasteReading />
  <div
    ref="scroller"
    class="card flush values"
    :class="emptyColumnsOf(answered, sharedCodes)"
    :style="{ '--value-length': valueLengthOf(answered, values.isMessage) }"
    role="table"
    aria-label="Values"
  >
    <div class="head" role="rowgroup">
      <div class="line label" role="row">
        <span class="number" role="columnheader">#</span>
        <span class="value" role="columnheader">{{ values.isMessage ? 'Params' : 'Value' }}</span>
        <span class="why" role="columnheader">Why</span>
        <span class="output" role="columnheader">Result</span>
        <span class="other" role="columnheader">{{ otherMode }}</span>
        <span class="advice" role="columnheader">Advice</span>
        <span class="expected" role="columnheader">Expected</span>
      </div>
    </div>
    <div ref="body" role="rowgroup">
      <div
        v-for="({ row, answer, isStale, verdict }, index) in rows"
        :key="index"
        class="line"
        :class="verdict"
        role="row"
        :aria-current="index === values.table.chosen"
        :aria-busy="isStale"
        @click="values.choose(index)"
        @focusin="values.choose(index)"
        @keydown="moveByKey($event, index)"
      >
        <ValueCells
          :row="row"
          :index="index"
          :is-chosen="index === values.table.chosen"
          :answer="answer"
          :is-outdated="isOutdated(row)"
          :verdict="verdict"
          :shared-codes="sharedCodes"
          :other-mode="otherMode"
          @remove="remove"
        />
      </div>
    </div>
  </div>
  <p v-if="values.table.rows.some(isOutdated)" class="row soft remark">
    Some awkward values were made for another pattern or server.
    <button class="button small" @click="values.addAwkward()">Renew them</button>
  </p>
  <p v-if="sharedAdvice.length > 0" class="row wrap soft remark">
    In every row:
    <span v-for="({ code, severity }, index) in sharedAdvice" :key="index" class="badge" :class="severity">
      {{ code }}
    </span>
  </p>
</template>

<style src="./values.css" />
