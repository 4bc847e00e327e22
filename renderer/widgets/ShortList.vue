<script setup lang="ts" generic="Item">
/** Shows the first items of a list, and more at each press of a button, so that a list of thousands costs little. */
import { computed, ref } from 'vue'

const PAGE_SIZE = 50

const { items, atFirst } = defineProps<{ items: Item[]; atFirst: number }>()
defineSlots<{ default: (props: { item: Item }) => unknown }>()

const shownCount = ref(atFirst)
const hiddenCount = computed(() => items.length - shownCount.value)
</script>

<template>
  <template v-for="(item, index) in items.slice(0, shownCount)" :key="index">
    <slot :item="item" />
  </template>
  <div v-if="hiddenCount > 0">
    <button class="button small quiet" @click="shownCount += PAGE_SIZE">
      and {{ hiddenCount.toLocaleString('en') }} more
    </button>
  </div>
</template>
