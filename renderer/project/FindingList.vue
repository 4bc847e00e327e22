<script setup lang="ts">
import { computed, ref } from 'vue'
import { counted, grouped, leftOutLines, remedyOf } from '../../core/entries/findings.ts'
import { useSession } from '../services/session.ts'
import { useProject } from './store.ts'

const PAGE = 50
const MAX_REMARKS = 10

const [session, project] = [useSession(), useProject()]
const groups = computed(() => grouped(project.scanned?.findings ?? []))
const shown = ref(PAGE)
const summary = computed(() => {
  if (!project.scanned) return 'Scanning…'
  const { findings, files, patterns } = project.scanned
  const warnings = findings.length > 0 ? counted(findings.length, 'warning') : 'No warnings'
  return `${warnings} in ${counted(files, 'file')}, of ${counted(patterns, 'pattern')} judged`
})
const failures = computed(() => project.scanned?.failures ?? [])
const remarks = computed(() => {
  const { remarks: all = [], leftOut = [] } = project.scanned ?? {}
  return [...all.slice(0, MAX_REMARKS), ...leftOutLines(leftOut)]
})
</script>

<template>
  <section class="card field" aria-label="Findings">
    <div class="row">
      <h2 class="grow">Findings</h2>
      <p class="soft">{{ summary }}</p>
    </div>
    <div v-if="failures.length > 0" class="field" role="group" aria-label="Not read">
      <p v-for="{ file, code, message } in failures.slice(0, MAX_REMARKS)" :key="file" class="problem">
        <span class="badge bad">{{ code }}</span> <bdi class="mono">{{ file }}</bdi>: {{ message }}
      </p>
      <p v-if="failures.length > MAX_REMARKS" class="soft">and {{ failures.length - MAX_REMARKS }} more</p>
    </div>
    <ul v-if="groups.length > 0">
      <li v-for="([first, ...others], index) in groups.slice(0, shown)" :key="index">
        <button class="pick finding" title="Open in the Playground" @click="session.open(first!.case)">
          <span class="row wrap">
            <span class="badge bad">{{ first!.code }}</span>
            <bdi class="mono soft clip">{{ first!.file }}:{{ first!.line }}</bdi>
            <span
              v-if="others.length > 0"
              class="soft"
              :title="others.map(({ file, line }) => `${file}:${line}`).join('\n')"
              >and {{ others.length }} more</span
            >
          </span>
          <code class="clip pattern"
            ><bdi>{{ first!.pattern }}</bdi></code
          >
          <span>{{ first!.message }}</span>
          <span v-for="line in remedyOf(first!)" :key="line" class="soft clip" :title="line">{{ line }}</span>
        </button>
      </li>
    </ul>
    <button v-if="groups.length > shown" class="button more" @click="shown += PAGE">Show more</button>
    <p v-for="remark in remarks" :key="remark" class="soft problem">{{ remark }}</p>
  </section>
</template>

<style scoped>
.finding {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 0.15rem;
}
li + li {
  border-top: 1px solid var(--line);
}
.pattern {
  font-size: 1.1rem;
  font-weight: 600;
}
.more {
  align-self: start;
}
.problem {
  padding-inline: 0.5rem;
  overflow-wrap: anywhere;
}
</style>
