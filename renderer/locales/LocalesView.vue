<script setup lang="ts">
/** The Locales tab: the case in every locale, filtered or grouped by result. */
import { computed, onUnmounted, ref, useTemplateRef, watch } from 'vue'
import { spreadsheetCsv } from '../../core/entries/basics.ts'
import type { Case } from '../../core/index.ts'
import { saveFile } from '../services/files.ts'
import { useNotices } from '../services/notices.ts'
import { useSession } from '../services/session.ts'
import ReplyText from '../widgets/ReplyText.vue'
import VirtualList from '../widgets/VirtualList.vue'
import { useLocales, type LocaleRow } from './store.ts'

/** A line of the list. It stands for one locale, or, when grouped, for all those that print the same as `first`. */
interface Line {
  first: LocaleRow
  locales: string[]
}

const session = useSession()
const store = useLocales()
const list = useTemplateRef('list')
const filter = ref('')
const isGrouped = ref(false)

const localesInView = (): string[] => list.value?.inView().map(({ first }) => first.locale) ?? []

function refill(input: Case | undefined): void {
  if (input) void store.fill(input, localesInView)
  else store.stop()
}
watch(() => session.parsedDraft.case, refill, { immediate: true })
onUnmounted(store.stop)

const resultOf = ({ reply }: LocaleRow): string => String(reply?.result ?? '')
const textOf = (row: LocaleRow): string => row.reply?.error?.message ?? resultOf(row)

const matching = computed(() => {
  const query = filter.value.trim().toLowerCase()
  if (query === '') return store.rows
  return store.rows.filter((row) => `${row.locale} ${row.name} ${textOf(row)}`.toLowerCase().includes(query))
})

/** One line for each different result, the most common first. */
function groupByResult(rows: LocaleRow[]): Line[] {
  const linesByText = new Map<string, Line>()
  for (const row of rows) {
    const line = linesByText.get(textOf(row)) ?? { first: row, locales: [] }
    line.locales.push(row.locale)
    linesByText.set(textOf(row), line)
  }
  return [...linesByText.values()].sort((a, b) => b.locales.length - a.locales.length)
}

const lines = computed((): Line[] => {
  if (isGrouped.value) return groupByResult(matching.value)
  return matching.value.map((row) => ({ first: row, locales: [row.locale] }))
})

const isComplete = computed(() => store.filledCount > 0 && store.filledCount === store.rows.length)
const status = computed(() => {
  if (!isComplete.value) return `${store.filledCount} of ${store.rows.length}…`
  const locales = `${matching.value.length} locales`
  return isGrouped.value ? `${locales}, ${lines.value.length} results` : locales
})

const exportCsv = useNotices().guarded(() => {
  const heading = ['Locale', 'Name', 'Result', 'Error']
  const records = matching.value.map((row) => [row.locale, row.name, resultOf(row), row.reply?.error?.message ?? ''])
  return saveFile('locales.csv', spreadsheetCsv([heading, ...records]))
})
</script>

<template>
  <div class="row">
    <input
      v-model="filter"
      type="search"
      class="control filter"
      aria-label="Filter"
      placeholder="Filter by tag, name or result"
    />
    <label class="row"><input v-model="isGrouped" type="checkbox" />Group by result</label>
    <p class="soft grow clip count">
      <span v-if="session.parsedDraft.error" class="error">{{ session.parsedDraft.error }}</span>
      <template v-else>{{ status }}</template>
    </p>
    <button class="button" :disabled="!isComplete" @click="exportCsv()">Export CSV</button>
  </div>
  <VirtualList ref="list" :items="lines" label="Results">
    <template #head>
      <span class="tag" role="columnheader">{{ isGrouped ? 'Count' : 'Tag' }}</span>
      <span class="name" role="columnheader">{{ isGrouped ? 'Tags' : 'Name' }}</span>
      <span class="grow" role="columnheader">Result</span>
    </template>
    <template #default="{ item: { first, locales } }">
      <span class="tag mono" role="cell">
        <template v-if="isGrouped">{{ locales.length }}</template>
        <button
          v-else
          class="button small quiet"
          title="Use this locale"
          @click="session.setProperties({ locale: first.locale })"
        >
          {{ first.locale }}
        </button>
      </span>
      <span class="name soft clip" role="cell" :title="locales.join(', ')">
        {{ isGrouped ? locales.join(', ') : first.name }}
      </span>
      <span class="grow clip result" role="cell">
        <ReplyText :reply="first.reply" :locale="session.outputLocale(first.locale)" />
      </span>
    </template>
  </VirtualList>
</template>

<style scoped>
.filter {
  width: 18rem;
}
.count {
  text-align: end;
}
.tag {
  flex: none;
  width: 7.5rem;
}
.tag button {
  margin-inline-start: -0.5rem;
}
.name {
  flex: none;
  width: 27%;
}
.result {
  font-size: 1.15rem;
}
</style>
