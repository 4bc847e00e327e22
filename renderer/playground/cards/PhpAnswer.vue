<script setup lang="ts">
/** What the machine's own PHP answered, under Formatlab's answer. */
import { computed } from 'vue'
import MarkedText from '../../widgets/MarkedText.vue'
import ReplyText from '../../widgets/ReplyText.vue'
import type { PhpCheck } from '../php-check.ts'

const { check } = defineProps<{ check: PhpCheck }>()

const theirServer = computed(() => {
  const { version, icu } = check.theirs
  return icu ? `PHP ${version}, ICU ${icu}` : `PHP ${version}, no intl`
})
const theirText = computed(() => check.theirs.result ?? check.theirs.error ?? '')
</script>

<template>
  <section class="card field" aria-label="Your PHP’s answer">
    <p>
      <span v-if="check.agrees" class="badge good">Your PHP agrees</span>
      <span v-else class="badge bad">Your PHP differs</span>
      on <code><MarkedText :text="check.pattern" /></code>
    </p>
    <p><span class="soft">Formatlab: </span><ReplyText :reply="check.ours" /></p>
    <p>
      <span class="soft">{{ theirServer }}: </span>
      <bdi :class="{ error: check.theirs.error }"><MarkedText :text="theirText" /></bdi>
    </p>
  </section>
</template>
