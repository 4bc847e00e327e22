<script setup lang="ts">
/** A PHP date pattern converted to ICU, or the reverse, and whether it gives the same result in the current locale. */
import { computed } from 'vue'
import type { PlaygroundDetails } from '../../engine/details.ts'
import { useSession } from '../../services/session.ts'
import ReplyText from '../../widgets/ReplyText.vue'

const MAX_WARNINGS = 5

const { converted } = defineProps<{
  converted: NonNullable<PlaygroundDetails['converted']>
  /** What the case gives with the converted pattern in it. */
  trial?: PlaygroundDetails['withConverted']
}>()
const session = useSession()

const warnings = computed(() => converted.reply.warnings.slice(0, MAX_WARNINGS))
</script>

<template>
  <section class="card field">
    <div class="row">
      <label id="converted" class="label">Converted pattern</label>
      <span class="badge">{{ converted.to.toUpperCase() }}</span>
    </div>
    <output class="mono" aria-labelledby="converted" aria-live="off"><ReplyText :reply="converted.reply" /></output>
    <template v-if="trial">
      <p v-if="trial.isSame" class="soft">Gives the same for this value in {{ session.server.locale }}.</p>
      <p v-else-if="trial.reply.error" class="loss">In {{ session.server.locale }} it fails for this value.</p>
      <p v-else class="loss">
        In {{ session.server.locale }} it gives <ReplyText :reply="trial.reply" :locale="session.outputLocale()" />
      </p>
    </template>
    <p v-for="({ message }, index) in warnings" :key="index" class="loss">{{ message }}</p>
  </section>
</template>

<style scoped>
.loss {
  color: var(--warn);
}
</style>
