<script setup lang="ts">
import type { Reply } from '../../core/workbench.ts'
import { textAttributes } from './text-attributes.ts'
import MarkedText from './MarkedText.vue'

defineProps<{ reply?: Reply; locale?: string }>()
</script>

<template>
  <span v-if="reply?.error" class="error">{{ reply.error.message }}</span>
  <bdi v-else-if="reply" v-bind="textAttributes(locale)"><MarkedText :text="String(reply.result)" /></bdi>
</template>
