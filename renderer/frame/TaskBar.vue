<script setup lang="ts">
/** The progress of a scan, a load or the like, with Cancel. It shows nothing while no slow work is running. */
import { computed } from 'vue'
import type { TaskMonitor } from '../services/tasks.ts'

const { task } = defineProps<{ task: TaskMonitor }>()

const count = computed(() => {
  const { done, total } = task.progress ?? {}
  if (done === undefined || total === undefined) return ''
  return `${done.toLocaleString('en')} of ${total.toLocaleString('en')}`
})
</script>

<template>
  <div v-if="task.progress" class="row" role="group" aria-label="Progress">
    <span class="clip">{{ task.state === 'running' ? task.progress.label : 'Cancelling' }}…</span>
    <progress
      v-if="count"
      class="grow"
      :aria-label="task.progress.label"
      :value="task.progress.done"
      :max="task.progress.total"
    />
    <progress v-else class="grow" :aria-label="task.progress.label" />
    <span class="soft count">{{ count }}</span>
    <button v-if="task.state === 'stuck'" class="button small" @click="task.forceStop()">Stop by force</button>
    <button v-else class="button small" :disabled="task.state === 'cancelling'" @click="task.cancel()">Cancel</button>
  </div>
</template>

<style scoped>
progress {
  accent-color: var(--accent);
}
.count {
  flex: none;
  font-variant-numeric: tabular-nums;
}
</style>
