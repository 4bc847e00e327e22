<script setup lang="ts">
import { computed, ref } from 'vue'
import { counted, grouped, leftOutLines } from '../../core/entries/findings.ts'
import type { ListedFinding } from '../../electron/contract.ts'
import TaskBar from '../frame/TaskBar.vue'
import { ignoreRepeatedClick } from '../services/clicks.ts'
import FindingGroup from './FindingGroup.vue'
import { useScan } from './scan.ts'

const PAGE_SIZE = 50
const MAX_REMARKS = 10

const scan = useScan()
// Grouping keeps the findings as they are, with their handles.
const groups = computed(() => grouped(scan.result?.findings ?? []) as ListedFinding[][])
const shownCount = ref(PAGE_SIZE)

const summary = computed(() => {
  if (scan.isCancelled) {
    return scan.result ? 'The scan was cancelled, so this may be out of date' : 'The scan was cancelled'
  }
  if (!scan.result) return 'Scanning…'
  const { findings, files, patterns } = scan.result
  const warnings = findings.length > 0 ? counted(findings.length, 'warning') : 'No warnings'
  return `${warnings} in ${counted(files, 'file')}, of ${counted(patterns, 'pattern')} judged`
})
const failures = computed(() => scan.result?.failures ?? [])
const remarks = computed(() => {
  if (!scan.result) return []
  return [...scan.result.remarks.slice(0, MAX_REMARKS), ...leftOutLines(scan.result.leftOut)]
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
    <div v-if="failures.length > 0" class="field" role="group" aria-label="Not read">
      <p v-for="{ file, code, message } in failures.slice(0, MAX_REMARKS)" :key="file" class="problem">
        <span class="badge bad">{{ code }}</span> <bdi class="mono">{{ file }}</bdi>: {{ message }}
      </p>
      <p v-if="failures.length > MAX_REMARKS" class="soft">and {{ failures.length - MAX_REMARKS }} more</p>
    </div>
    <ul v-if="groups.length > 0" @click.capture="ignoreRepeatedClick">
      <li v-for="(findings, index) in groups.slice(0, shownCount)" :key="index">
        <FindingGroup :findings="findings" />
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
.more {
  align-self: start;
}
.problem {
  padding-inline: 0.5rem;
  overflow-wrap: anywhere;
}
</style>
