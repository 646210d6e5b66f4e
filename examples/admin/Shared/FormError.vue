<script setup>
defineProps({ message: String })
</script>

<template>
  <p v-if="message" role="alert">{{ message }}</p>
</template>

<style scoped>
p {
  margin: 0.35rem 0;
  color: var(--danger);
  font-size: 0.875rem;
}
</style>
