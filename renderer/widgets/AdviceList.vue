<script setup lang="ts">
/** Warnings and notes, each with a button for every fix that it offers. */
import type { Fix, Warning } from '../../core/index.ts'

defineProps<{ warnings: Warning[] }>()
defineEmits<{ fix: [fix: Fix] }>()
</script>

<template>
  <ul v-if="warnings.length > 0" class="card flush lines" aria-label="Advice">
    <li
      v-for="({ code, severity, message, fix, otherFixes = [] }, index) in warnings"
      :key="index"
      class="field"
      :class="severity"
    >
      <p>
        <span class="badge" :class="severity">{{ severity }}: {{ code }}</span> {{ message }}
      </p>
      <div v-if="fix" class="row wrap">
        <span v-if="fix.isGuess" class="soft">{{ otherFixes.length > 0 ? 'Pick what you meant:' : 'A guess:' }}</span>
        <button
          v-for="choice in [fix, ...otherFixes]"
          :key="choice.title"
          class="button small clip"
          @click="$emit('fix', choice)"
        >
          Fix: {{ choice.title }}
        </button>
      </div>
    </li>
  </ul>
</template>

<style scoped>
li {
  gap: 0.4rem;
  overflow-wrap: anywhere;
}
li.warning {
  box-shadow: inset 3px 0 0 var(--warn);
}
button {
  max-width: 100%;
}
</style>
