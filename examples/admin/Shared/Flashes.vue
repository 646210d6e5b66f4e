<template>
  <div class="flashes" role="status">
    <p v-for="{ message } in $flashes()" :key="message">{{ message }}</p>
  </div>
</template>

<style scoped>
.flashes {
  position: fixed;
  inset: auto 1rem 1rem;
  z-index: 10;
  display: grid;
  justify-items: center;
  pointer-events: none;
}

p {
  margin: 0.25rem;
  padding: 0.65rem 1.1rem;
  border-radius: 10px;
  background: var(--ink);
  box-shadow: 0 8px 24px #17242b40;
  color: #fff;
  overflow-wrap: anywhere;
}
</style>
