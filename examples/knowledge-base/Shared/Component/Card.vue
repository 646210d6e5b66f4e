<template>
  <li class="card" :style="color && { '--accent': `var(--${color})` }">
    <p v-if="label" class="eyebrow">{{ label }}</p>
    <h2><view-link :to="to" :params="params">{{ title }}</view-link></h2>
    <p class="text"><slot /></p>
  </li>
</template>

<script>
export default {
  props: { to: String, params: Object, title: String, label: String, color: String },
}
</script>

<style scoped>
.card {
  position: relative;
  padding: 1.25rem 1.4rem;
  border: 1px solid var(--line);
  border-radius: 0.9rem;
  background: var(--surface);
  transition:
    border-color 0.15s,
    box-shadow 0.15s;
}

.card:hover {
  border-color: var(--accent);
  box-shadow: 0 0.4rem 1.2rem #0000000f;
}

h2 {
  font-size: 1.35rem;
}

a {
  color: inherit;
  text-decoration: none;
}

/* The whole card can be clicked, while the link's name stays the title. */
a::after {
  content: '';
  position: absolute;
  inset: 0;
}

.text {
  margin: 0.5rem 0 0;
  color: var(--muted);
  font-size: 0.95rem;
}
</style>
