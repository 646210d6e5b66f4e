<script setup>
import 'element-plus/dist/index.css'
import '../Asset/theme.css'
import Flashes from 'Shared/Flashes.vue'
</script>

<template>
  <main>
    <div>
      <p class="brand"><img src="../Asset/logo.svg" alt="" width="34" height="34" /> Roastery</p>
      <view-pane />
      <Flashes />
    </div>
  </main>
</template>

<style scoped>
main {
  display: grid;
  grid-template-columns: minmax(0, 25rem);
  place-content: center;
  min-height: 100vh;
  padding: 0 1rem;
  background: radial-gradient(60rem 30rem at top, #cfe4e2, transparent);
}

.brand {
  justify-content: center;
}
</style>
