<script setup lang="ts">
/** The Compare tab: the case, a suite, the open project or the config's own formats, on other servers. */
import { computed, ref } from 'vue'
import { useSession } from '../services/session.ts'
import { useSuites } from '../suites/store.ts'
import CaseResults from './CaseResults.vue'
import ChangesView from './changes/ChangesView.vue'

const SUITE_PREFIX = 'suite:'

const session = useSession()
const suites = useSuites()

const suiteId = ref('')
const suite = computed(() => suites.all.find(({ id }) => id === suiteId.value))

/** The choice under "What to compare": `cases`, `project`, `formats`, or `suite:` and a suite's id. */
const subject = computed({
  get: (): string => (session.compared === 'cases' && suite.value ? SUITE_PREFIX + suite.value.id : session.compared),
  set(choice) {
    suiteId.value = choice.startsWith(SUITE_PREFIX) ? choice.slice(SUITE_PREFIX.length) : ''
    session.compared = choice === 'project' || choice === 'formats' ? choice : 'cases'
  },
})
</script>

<template>
  <div class="compare">
    <select v-model="subject" class="control" aria-label="What to compare">
      <option value="cases">The case</option>
      <option value="project">The open project</option>
      <option value="formats">The config’s own formats</option>
      <option v-for="{ id, name } in suites.all" :key="id" :value="SUITE_PREFIX + id">Suite: {{ name }}</option>
    </select>
    <CaseResults v-if="session.compared === 'cases'" :suite-cases="suite?.content" />
    <ChangesView v-else />
  </div>
</template>

<style scoped>
/* Each view has two parts: a row that stands beside the list of subjects, and its results below both. */
.compare {
  flex: 1;
  display: grid;
  grid-template: auto minmax(0, 1fr) / fit-content(20rem) minmax(0, 1fr);
  gap: 0.7rem 0.5rem;
  min-height: 0;
}
.compare > :deep(:last-child) {
  grid-column: 1 / -1;
}
</style>
