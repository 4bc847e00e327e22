<script setup lang="ts">
import { computed, onUnmounted, ref, useTemplateRef, watch } from 'vue'
import { spreadsheetCsv } from '../../core/entries/basics.ts'
import { saveFile } from '../services/files.ts'
import { useNotices } from '../services/notices.ts'
import { useSession } from '../services/session.ts'
import ReplyText from '../widgets/ReplyText.vue'
import VirtualList from '../widgets/VirtualList.vue'
import { useLocales, type LocaleRow } from './store.ts'

const [session, store] = [useSession(), useLocales()]
const filter = ref('')
const isGrouped = ref(false)
const list = useTemplateRef('list')
const inView = (): string[] => list.value?.inView().map((group) => group[0]!.locale) ?? []
watch(
  () => session.asked.question,
  (question) => store.fill(question, inView),
  { immediate: true },
)
onUnmounted(() => store.fill(undefined))

const textOf = ({ reply }: LocaleRow): string => reply?.error?.message ?? String(reply?.result ?? '')
const matching = computed(() => {
  const wanted = filter.value.trim().toLowerCase()
  return wanted
    ? store.rows.filter((row) => `${row.locale} ${row.name} ${textOf(row)}`.toLowerCase().includes(wanted))
    : store.rows
})
const groups = computed(() => {
  if (!isGrouped.value) return matching.value.map((row) => [row])
  const byResult = new Map<string, LocaleRow[]>()
  for (const row of matching.value) byResult.set(textOf(row), [...(byResult.get(textOf(row)) ?? []), row])
  return [...byResult.values()].sort((a, b) => b.length - a.length)
})
const isComplete = computed(() => store.done > 0 && store.done === store.rows.length)
const tagsOf = (group: LocaleRow[]): string => group.map(({ locale }) => locale).join(', ')

const exportCsv = useNotices().guarded(() => {
  const lines = matching.value.map(({ locale, name, reply }) => [
    locale,
    name,
    String(reply?.result ?? ''),
    reply?.error?.message ?? '',
  ])
  return saveFile('locales.csv', spreadsheetCsv([['Locale', 'Name', 'Result', 'Error'], ...lines]))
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
      <span v-if="session.asked.fault" class="error">{{ session.asked.fault }}</span>
      <template v-else-if="isComplete"
        >{{ matching.length }} locales{{ isGrouped ? `, ${groups.length} results` : '' }}</template
      >
      <template v-else>{{ store.done }} of {{ store.rows.length }}…</template>
    </p>
    <button class="button" :disabled="!isComplete" @click="exportCsv()">Export CSV</button>
  </div>
  <VirtualList ref="list" :items="groups" label="Results">
    <template #head>
      <span class="tag" role="columnheader">{{ isGrouped ? 'Count' : 'Tag' }}</span>
      <span class="name" role="columnheader">{{ isGrouped ? 'Tags' : 'Name' }}</span>
      <span class="grow" role="columnheader">Result</span>
    </template>
    <template #default="{ item }">
      <span class="tag mono" role="cell">
        <template v-if="isGrouped">{{ item.length }}</template>
        <button
          v-else
          class="button small quiet"
          title="Use this locale"
          @click="session.setProperties({ locale: item[0]!.locale })"
        >
          {{ item[0]!.locale }}
        </button>
      </span>
      <span class="name soft clip" role="cell" :title="tagsOf(item)">{{
        isGrouped ? tagsOf(item) : item[0]!.name
      }}</span>
      <span class="grow clip result" role="cell"
        ><ReplyText :reply="item[0]!.reply" :locale="session.outputLocale(item[0]!.locale)"
      /></span>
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
