<script setup lang="ts">
/** The project's server: each fact with the place that told it, or else why its files could not be read. */
import { computed } from 'vue'
import { useSession } from '../services/session.ts'
import { describeUntold, toldFacts } from './server-facts.ts'
import { useProjectServer } from './server.ts'

const session = useSession()
const server = useProjectServer()
const report = computed(() => server.reading?.report)
const facts = computed(() => (report.value ? toldFacts(report.value) : []))
const untold = computed(() => report.value && describeUntold(report.value))

function showChanges(): void {
  session.compared = 'project'
  session.tab = 'Compare'
}
</script>

<template>
  <section class="card flush lines" aria-label="The project’s server">
    <div class="row">
      <h2>Server</h2>
      <span class="mono soft clip grow">{{ report?.files.join(', ') }}</span>
      <template v-if="server.usable">
        <button class="button" @click="showChanges">Compare with another</button>
        <button class="button primary" @click="server.useInBar()">Use this server</button>
      </template>
    </div>
    <p v-if="server.reading?.problem" class="error">{{ server.reading.problem }}</p>
    <div v-if="facts.length > 0">
      <table aria-label="Facts of the server">
        <tr v-for="{ title, text, source } in facts" :key="title">
          <th scope="row">{{ title }}</th>
          <td class="mono value">{{ text }}</td>
          <td class="soft source">{{ source }}</td>
        </tr>
      </table>
    </div>
    <p v-if="report?.unsupported" class="error">{{ report.unsupported }}</p>
    <p v-else-if="untold" class="soft"><span class="badge warning">not told</span> {{ untold }}</p>
    <p v-for="note in report?.notes" :key="note" class="soft"><span class="badge">note</span> {{ note }}</p>
  </section>
</template>

<style scoped>
section {
  overflow-wrap: anywhere;
}
h2 {
  flex: none;
  color: inherit;
  font-size: 1.1rem;
  letter-spacing: 0;
}
table {
  width: 100%;
  border-collapse: collapse;
}
th,
td {
  padding: 0.15rem 0.8rem 0.15rem 0;
  text-align: start;
  vertical-align: baseline;
}
th,
.value {
  width: 1%;
  font-weight: 500;
  white-space: nowrap;
}
.source {
  padding-inline-end: 0;
  text-align: end;
  font-size: 0.92rem;
}
</style>
