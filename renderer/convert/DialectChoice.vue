<script setup lang="ts">
/** Stands in for the conversions where the guess of the dialect is not sure, and offers the candidates. */
import type { DialectGuess } from '../../core/entries/conversion.ts'
import { DIALECTS } from '../../core/entries/tables.ts'
import type { DialectName } from '../../core/index.ts'

defineProps<{ guess: DialectGuess }>()
defineEmits<{ choose: [dialect: DialectName] }>()
</script>

<template>
  <section class="card flush lines" aria-label="Possible dialects">
    <p role="status">{{ guess.doubt }}.</p>
    <p v-for="{ dialects, difference } in guess.readings" :key="dialects[0]" class="row wrap">
      <button v-for="name in dialects" :key="name" class="button small" @click="$emit('choose', name)">
        Read as {{ DIALECTS[name].title }}
      </button>
      <span class="soft">{{ difference }}</span>
    </p>
  </section>
</template>
