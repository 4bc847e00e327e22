<script setup lang="ts">
/** The different results of one case. Each is shown as a diff against the current server's result. */
import { computed } from 'vue'
import { textAttributes } from '../widgets/text-attributes.ts'
import DiffText from './DiffText.vue'
import { NO_INTL, type Outcome } from './servers.ts'

const props = defineProps<{
  outcomes: Outcome[]
  /**
   * The labels of the current server, which are highlighted. The first label picks the result that the others are
   * compared with.
   */
  currentLabels: string[]
  locale?: string
}>()

const isCurrent = (label: string): boolean => props.currentLabels.includes(label)

const rows = computed(() => {
  const current = props.outcomes.find(({ servers }) => servers.includes(props.currentLabels[0]!))
  return props.outcomes.map(({ servers, reply }) => ({
    servers,
    error: reply.error?.message,
    text: String(reply.result),
    currentText: String(current?.reply.result ?? reply.result),
    // Without intl the output is English, whichever locale is set.
    attributes: textAttributes(servers[0] === NO_INTL ? undefined : props.locale),
  }))
})
</script>

<template>
  <div v-for="{ servers, error, text, currentText, attributes } in rows" :key="servers[0]" class="outcome">
    <div class="row wrap servers">
      <span v-for="label in servers" :key="label" class="badge" :class="{ current: isCurrent(label) }">{{
        label
      }}</span>
    </div>
    <p v-if="error" class="error">{{ error }}</p>
    <p v-else class="text">
      <bdi v-bind="attributes"><DiffText :text="text" :other="currentText" /></bdi>
    </p>
  </div>
</template>

<style scoped>
.outcome {
  display: grid;
  grid-template-columns: 18rem minmax(0, 1fr);
  gap: 1rem;
  align-items: center;
}
.servers {
  gap: 0.25rem;
}
.servers .badge {
  flex: initial;
  white-space: normal;
}
.text {
  font-size: var(--result-size, 1.25rem);
}
</style>
