<script setup lang="ts">
import { storeToRefs } from 'pinia'
import { computed } from 'vue'
import MarkedText from '../../widgets/MarkedText.vue'
import ReplyText from '../../widgets/ReplyText.vue'
import { usePlayground } from '../store.ts'

const { phpCheck } = storeToRefs(usePlayground())
/** PHP writes a large or a small float with an exponent. */
const agrees = computed(() => {
  const [ours, theirs] = [phpCheck.value?.ours.result, phpCheck.value?.theirs.result]
  return ours === theirs || (phpCheck.value?.isFloat && Number(ours) === Number(theirs))
})
</script>

<template>
  <section v-if="phpCheck" class="card field" aria-label="Your PHP’s answer">
    <p>
      <span class="badge" :class="agrees ? 'good' : 'bad'">{{ agrees ? 'Your PHP agrees' : 'Your PHP differs' }}</span>
      on <code><MarkedText :text="phpCheck.pattern" /></code>
    </p>
    <p><span class="soft">Formatlab: </span><ReplyText :reply="phpCheck.ours" /></p>
    <p>
      <span class="soft"
        >PHP {{ phpCheck.theirs.version }}, {{ phpCheck.theirs.icu ? `ICU ${phpCheck.theirs.icu}` : 'no intl' }}:
      </span>
      <bdi :class="{ error: phpCheck.theirs.error }"
        ><MarkedText :text="phpCheck.theirs.result ?? phpCheck.theirs.error ?? ''"
      /></bdi>
    </p>
  </section>
</template>
