<script setup>
import { computed } from 'vue'

// `sort` is the name of a column, with a minus in front for the descending order.
const { by, sort } = defineProps({ by: String, sort: String })
defineEmits(['sort'])
const arrow = computed(() => ({ [by]: '↑', [`-${by}`]: '↓' })[sort])
</script>

<template>
  <button :class="{ active: arrow }" @click="$emit('sort', sort === by ? `-${by}` : by)">
    <slot /> {{ arrow }}
  </button>
</template>

<style scoped>
button {
  padding: 0;
  border: 0;
  background: none;
  color: inherit;
  font: inherit;
  cursor: pointer;
}

button:hover,
.active {
  color: var(--accent);
}
</style>
