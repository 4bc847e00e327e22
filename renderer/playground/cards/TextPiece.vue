<script setup lang="ts">
/** A piece of a parsed text. One that would be invisible is described in words. */
import { computed } from 'vue'
import MarkedText from '../../widgets/MarkedText.vue'

const props = defineProps<{ text: string; isRefused?: boolean }>()

const inWords = computed(() => {
  const { text } = props
  if (text === '') return 'nothing'
  if (text === ' ') return 'a space'
  return /^ +$/.test(text) ? `${text.length} spaces` : undefined
})
</script>

<template>
  <i v-if="inWords" class="soft">{{ inWords }}</i>
  <bdi v-else class="mono" :class="{ refused: isRefused }"><MarkedText :text="text" /></bdi>
</template>

<style scoped>
bdi {
  border-radius: 3px;
  background: var(--sunk);
}
.refused {
  background: var(--bad-wash);
  color: var(--bad);
}
</style>
