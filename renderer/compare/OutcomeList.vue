<script setup lang="ts">
import { diffChars } from 'diff'
import { computed } from 'vue'
import { textAttributes } from '../widgets/text-attributes.ts'
import MarkedText from '../widgets/MarkedText.vue'
import type { Outcome } from './servers.ts'

const props = defineProps<{ outcomes: Outcome[]; current: string[]; locale?: string }>()

/** Each result against the current server's: what is new is marked, and so is the place of what is gone. */
const rows = computed(() => {
  const base = props.outcomes.find(({ servers }) => servers.includes(props.current[0]!))?.reply.result
  return props.outcomes.map(({ servers, reply }) => {
    const text = String(reply.result)
    const changes = diffChars(String(base ?? text), text, { maxEditLength: 500 }) ?? [
      { value: text, added: true, removed: false },
    ]
    return {
      servers,
      error: reply.error?.message,
      changes: changes.filter(({ removed }, i) => !removed || !changes[i + 1]?.added),
    }
  })
})
</script>

<template>
  <div v-for="{ servers, error, changes } in rows" :key="servers[0]" class="outcome">
    <div class="row wrap servers">
      <span v-for="server in servers" :key="server" class="badge" :class="{ current: current.includes(server) }">{{
        server
      }}</span>
    </div>
    <p v-if="error" class="error">{{ error }}</p>
    <p v-else class="text">
      <bdi v-bind="textAttributes(servers[0] === 'No intl' ? undefined : locale)">
        <template v-for="({ value, added, removed }, index) in changes" :key="index">
          <span v-if="removed" class="gone" :title="`Without: ${value}`" />
          <component :is="added ? 'mark' : 'span'" v-else><MarkedText :text="value" /></component>
        </template>
      </bdi>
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
.text {
  font-size: var(--result-size, 1.25rem);
}
.gone {
  display: inline-block;
  height: 1em;
  margin: 0 1px;
  border-left: 2px solid var(--warn);
  vertical-align: -0.15em;
}
</style>
