<script setup lang="ts">
/** The Unformatted card: the result, or any typed text, read back into a value. */
import type { CaseDetails } from '../../../core/entries/cases.ts'
import type { Reply } from '../../../core/index.ts'
import { useSession } from '../../services/session.ts'
import ReplyText from '../../widgets/ReplyText.vue'

defineProps<{
  reply: Reply
  /** What the server's own parser or validator makes of the same text, where that differs. */
  reading?: CaseDetails['reading']
}>()
const session = useSession()
</script>

<template>
  <section class="card field">
    <label id="unformatted" class="label">Unformatted</label>
    <output class="mono" aria-labelledby="unformatted" aria-live="off"><ReplyText :reply="reply" /></output>
    <p v-if="reading" class="reading" role="note" aria-label="The server’s reading">
      <button class="button small" title="Open it on its own" @click="session.open(reading.input)">
        {{ reading.by }}
      </button>
      <template v-if="reading.reply.error">
        rejects it: <span class="loss">{{ reading.reply.error.message }}</span>
      </template>
      <template v-else>
        reads <code>{{ reading.reply.result }}</code>
      </template>
    </p>
    <input
      v-model="session.draft.readBack"
      class="control"
      aria-label="Text to read back"
      placeholder="Or type text to read back"
      dir="auto"
      spellcheck="false"
    />
  </section>
</template>

<style scoped>
input {
  margin-top: auto;
}
.reading {
  overflow-wrap: anywhere;
}
.loss {
  color: var(--warn);
}
</style>
