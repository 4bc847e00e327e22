<script setup lang="ts">
import { computed, ref } from 'vue'
import { grouped } from '../../core/entries/findings.ts'
import { useSession } from '../services/session.ts'
import { useProject } from './store.ts'

const PAGE = 50

const [session, project] = [useSession(), useProject()]
const groups = computed(() => grouped(project.scanned?.findings ?? []))
const shown = ref(PAGE)
const summary = computed(() => {
  if (!project.scanned) return 'Scanning…'
  const {
    findings: { length },
    files,
  } = project.scanned
  return `${length || 'No'} ${length === 1 ? 'warning' : 'warnings'} in ${files} ${files === 1 ? 'file' : 'files'}`
})
</script>

<template>
  <section class="card field" aria-label="Findings">
    <div class="row">
      <h2 class="grow">Findings</h2>
      <p class="soft">{{ summary }}</p>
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
        </button>
      </li>
    </ul>
    <button v-if="groups.length > shown" class="button more" @click="shown += PAGE">Show more</button>
    <p v-for="problem in project.scanned?.problems.slice(0, 10)" :key="problem" class="soft problem">
      Skipped {{ problem }}
    </p>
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
  overflow-wrap: anywhere;
}
</style>
