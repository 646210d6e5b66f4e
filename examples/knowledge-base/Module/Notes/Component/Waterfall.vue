<template>
  <div
    class="waterfall"
    role="img"
    aria-label="A page load: the HTML, its styles, scripts and data, then paint"
  >
    <template v-for="[name, start, end, color] in steps" :key="name">
      <span>{{ name }}</span>
      <span class="track">
        <span :style="{ marginLeft: `${start}%`, width: `${end - start}%`, background: `var(--${color})` }" />
      </span>
    </template>
  </div>
</template>

<script>
export default {
  data: () => ({
    steps: [
      ['index.html', 0, 24, 'green'],
      ['theme.css', 24, 44, 'violet'],
      ['main.js', 24, 52, 'amber'],
      ['view.js', 52, 70, 'amber'],
      ['notes.json', 70, 92, 'green'],
      ['paint', 92, 100, 'ink'],
    ],
  }),
}
</script>

<style scoped>
.waterfall {
  display: grid;
  grid-template-columns: max-content 1fr;
  align-items: center;
  column-gap: 1.25rem;
  padding: 1.25rem 1.5rem;
  border-radius: 0.9rem;
  background: color-mix(in srgb, var(--ink) 4%, transparent);
  color: var(--muted);
  font: 0.8rem var(--mono);
}

.track {
  padding: 0.65rem 0;
  background: linear-gradient(to right, var(--line) 1px, transparent 0) 0 / 20%;
}

.track span {
  display: block;
  height: 0.7rem;
  border-radius: 1rem;
}
</style>
