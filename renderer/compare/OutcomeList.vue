<script setup lang="ts">
/** The different results of one case. Marks show what each adds to the current server's result, and where it lacks something. */
import { diffChars } from 'diff'
import { computed } from 'vue'
import MarkedText from '../widgets/MarkedText.vue'
import { textAttributes } from '../widgets/text-attributes.ts'
import { NO_INTL, type Outcome } from './servers.ts'

interface Change {
  value: string
  added: boolean
  removed: boolean
}

/** Diffing takes quadratic time, so texts that differ in more characters than this are marked as a whole. */
const MAX_EDITS = 500

const props = defineProps<{
  outcomes: Outcome[]
  /** The labels of the current server, which are highlighted. The result under the first is the one to compare with. */
  currentLabels: string[]
  locale?: string
}>()

function changesBetween(before: string, after: string): Change[] {
  const changes = diffChars(before, after, { maxEditLength: MAX_EDITS })
  if (!changes) return [{ value: after, added: true, removed: false }]
  // Where text is replaced, the mark on the new text is enough.
  const isReplaced = (change: Change, index: number): boolean => change.removed && changes[index + 1]?.added === true
  return changes.filter((change, index) => !isReplaced(change, index))
}

const isCurrent = (label: string): boolean => props.currentLabels.includes(label)

const rows = computed(() => {
  const current = props.outcomes.find(({ servers }) => servers.includes(props.currentLabels[0]!))
  return props.outcomes.map(({ servers, reply }) => ({
    servers,
    error: reply.error?.message,
    changes: changesBetween(String(current?.reply.result ?? reply.result), String(reply.result)),
    // Without intl the output is English, whichever locale is set.
    attributes: textAttributes(servers[0] === NO_INTL ? undefined : props.locale),
  }))
})
</script>

<template>
  <div v-for="{ servers, error, changes, attributes } in rows" :key="servers[0]" class="outcome">
    <div class="row wrap servers">
      <span v-for="label in servers" :key="label" class="badge" :class="{ current: isCurrent(label) }">{{
        label
      }}</span>
    </div>
    <p v-if="error" class="error">{{ error }}</p>
    <p v-else class="text">
      <bdi v-bind="attributes">
        <template v-for="({ value, added, removed }, index) in changes" :key="index">
          <span v-if="removed" class="gone" :title="`Without: ${value}`" />
          <mark v-else-if="added"><MarkedText :text="value" /></mark>
          <MarkedText v-else :text="value" />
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
