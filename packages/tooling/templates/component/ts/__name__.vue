<template>
  <section class="__slug__">
    <h2>{{ title }}</h2>
    <slot />
  </section>
</template>

<script setup lang="ts">
const { title = '__title__' } = defineProps<{ title?: string }>()
</script>

<style scoped>
.__slug__ {
  margin-block: 1rem;
}
</style>
