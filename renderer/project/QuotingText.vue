<script setup lang="ts">
/** An English sentence that quotes a project's text. The quoted text keeps its own direction, as Arabic needs. */
import { computed } from 'vue'

/** Captures what follows `Fix:` or `Or:`, and any text in double quotes. */
const QUOTED = /((?<=^(?:Fix|Or): ).+?(?=(?: \(by hand\))?$)|"(?:[^"\\]|\\.)*")/s

const { text } = defineProps<{ text: string }>()

/** Splitting at an expression with one group gives the sentence's own words and the quoted parts in turn. */
const parts = computed(() => text.split(QUOTED).map((part, index) => ({ part, tag: index % 2 === 0 ? 'span' : 'bdi' })))
</script>

<template>
  <span>
    <component :is="tag" v-for="({ part, tag }, index) in parts" :key="index" class="part">{{ part }}</component>
  </span>
</template>

<style scoped>
/* In a clipped line, a `bdi` is otherwise a block of its own. */
.part {
  display: inline;
}
</style>
