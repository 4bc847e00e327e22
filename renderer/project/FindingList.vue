<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import { counted, grouped, judgedLine, leftOutLines, unreadCatalogueLines } from '../../core/entries/findings.ts'
import type { ListedFinding } from '../../electron/contract.ts'
import TaskBar from '../frame/TaskBar.vue'
import { ignoreRepeatedClick } from '../services/clicks.ts'
import { useFilters } from './filters.ts'
import FilterSelect from './FilterSelect.vue'
import FindingGroup from './FindingGroup.vue'
import { useScan } from './scan.ts'

const PAGE_SIZE = 50
const MAX_REMARKS = 10

const scan = useScan()
const findings = computed(() => scan.result?.findings ?? [])
const { language, code, shown } = useFilters(findings)
// Grouping keeps the findings as they are, with their handles.
const groups = computed(() => grouped(shown.value) as ListedFinding[][])
const shownCount = ref(PAGE_SIZE)
watch([language.chosen, code.chosen], () => {
  shownCount.value = PAGE_SIZE
})

/** A group keeps its key while its places are mended one by one, so that it stays unfolded. */
const keyOf = ([first]: ListedFinding[]): string =>
  JSON.stringify([first!.code, first!.pattern, first!.message, first!.fix, first!.byHand])

const summary = computed(() => {
  if (scan.isCancelled) {
    return scan.result ? 'The scan was cancelled, so this may be out of date' : 'The scan was cancelled'
  }
  if (!scan.result) return 'Scanning…'
  const total = findings.value.length
  const warnings = total > 0 ? counted(total, 'warning') : 'No warnings'
  return `${warnings} in ${counted(scan.result.files, 'file')}. ${judgedLine(scan.result)}`
})
const failures = computed(() => scan.result?.failures ?? [])
const remarks = computed(() => {
  if (!scan.result) return []
  const { remarks, unreadCatalogues, leftOut } = scan.result
  return [...unreadCatalogueLines(unreadCatalogues), ...remarks.slice(0, MAX_REMARKS), ...leftOutLines(leftOut)]
})
</script>

<template>
  <section class="card field" aria-label="Findings">
    <div class="row">
      <h2 class="grow">Findings</h2>
      <p class="soft">{{ summary }}</p>
      <button v-if="scan.isCancelled" class="button small" @click="scan.run()">Scan again</button>
    </div>
    <TaskBar :task="scan.task" />
    <div v-if="findings.length > 1" class="row wrap filters">
      <FilterSelect
        v-model="language.chosen.value"
        label="Language"
        any-title="All languages"
        :choices="language.choices.value"
      />
      <FilterSelect v-model="code.chosen.value" label="Code" any-title="All codes" :choices="code.choices.value" />
      <p v-if="shown.length < findings.length" class="soft">{{ shown.length }} of {{ findings.length }} shown</p>
    </div>
    <div v-if="failures.length > 0" class="field" role="group" aria-label="Not read">
      <p v-for="{ file, code, message } in failures.slice(0, MAX_REMARKS)" :key="file" class="problem">
        <span class="badge bad">{{ code }}</span> <bdi class="mono">{{ file }}</bdi>: {{ message }}
      </p>
      <p v-if="failures.length > MAX_REMARKS" class="soft">and {{ failures.length - MAX_REMARKS }} more</p>
    </div>
    <ul v-if="groups.length > 0" @click.capture="ignoreRepeatedClick">
      <li v-for="group in groups.slice(0, shownCount)" :key="keyOf(group)">
        <FindingGroup :findings="group" />
      </li>
    </ul>
    <button v-if="groups.length > shownCount" class="button more" @click="shownCount += PAGE_SIZE">Show more</button>
    <p v-for="remark in remarks" :key="remark" class="soft problem">{{ remark }}</p>
  </section>
</template>

<style scoped>
li {
  padding-block: 0.3rem;
}
li + li {
  border-top: 1px solid var(--line);
}
.filters:not(:has(*)) {
  display: none;
}
.more {
  align-self: start;
}
.problem {
  padding-inline: 0.5rem;
  overflow-wrap: anywhere;
}
</style>
