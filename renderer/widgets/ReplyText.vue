<script setup lang="ts">
/** A reply's result, in the writing direction of the locale that printed it, or else its error. */
import type { Reply } from '../../core/index.ts'
import MarkedText from './MarkedText.vue'
import { textAttributes } from './text-attributes.ts'

defineProps<{ reply?: Reply; locale?: string }>()
</script>

<template>
  <span v-if="reply?.error" class="error">{{ reply.error.message }}</span>
  <bdi v-else-if="reply" v-bind="textAttributes(locale)"><MarkedText :text="String(reply.result)" /></bdi>
</template>
