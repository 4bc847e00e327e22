<script setup lang="ts">
import { useTemplateRef, watchPostEffect } from 'vue'
import { ignoreRepeatedClick } from '../services/clicks.ts'
import { useNotices } from '../services/notices.ts'

const store = useNotices()
const dialog = useTemplateRef('dialog')
// The dialog is in the page only while there is something to confirm, and opens as soon as it is.
watchPostEffect(() => dialog.value?.showModal())
</script>

<template>
  <div class="notices stack" aria-live="polite" @click.capture="ignoreRepeatedClick">
    <div
      v-for="notice in store.notices"
      :key="notice.id"
      class="card row notice"
      :role="notice.isError ? 'alert' : undefined"
    >
      <span class="text" :class="{ error: notice.isError }">{{ notice.text }}</span>
      <button v-if="notice.undo" class="button small" @click="store.undo(notice)">Undo</button>
      <button v-if="notice.isError" class="button small" @click="store.dismiss(notice)">Dismiss</button>
    </div>
  </div>
  <dialog
    v-if="store.confirmation"
    ref="dialog"
    class="card"
    aria-labelledby="question"
    @close="store.confirmation?.answer(dialog?.returnValue === 'yes')"
  >
    <form method="dialog" class="stack">
      <h2 id="question">{{ store.confirmation.title }}</h2>
      <p>{{ store.confirmation.text }}</p>
      <ul class="row wrap">
        <li v-for="item in store.confirmation.items" :key="item" class="badge mono">{{ item }}</li>
      </ul>
      <ul v-if="store.confirmation.notes?.length" class="scroll stack notes" tabindex="0" aria-label="Guesses">
        <li v-for="note in store.confirmation.notes" :key="note"><span class="badge warning">note</span> {{ note }}</li>
      </ul>
      <div class="row choices">
        <button class="button" value="no">Cancel</button>
        <button class="button primary" value="yes">{{ store.confirmation.action }}</button>
      </div>
    </form>
  </dialog>
</template>

<style scoped>
.notices {
  position: fixed;
  z-index: 50;
  inset: auto 1rem 1rem;
  align-items: center;
  pointer-events: none;
}
.notice,
dialog {
  box-shadow: 0 6px 24px #0003;
}
.notice {
  border-color: var(--accent);
  max-width: 46rem;
  padding: 0.5rem 0.9rem;
}
.notice button,
.error {
  pointer-events: auto;
}
dialog {
  width: 32rem;
  padding: 1.2rem;
  color: inherit;
  overflow-wrap: anywhere;
}
dialog::backdrop {
  background: #0007;
}
h2 {
  font-size: 1.15rem;
  color: inherit;
  letter-spacing: 0;
}
.notes {
  max-height: 12rem;
}
.choices {
  justify-content: end;
}
</style>
