<template>
  <ul>
    <li v-for="{ id, color, diameter } in planets" :key="id">
      <view-link to="planets.show" :params="{ id }">
        <Globe :color="color" :size="Math.sqrt(diameter) / 4.5" />
        {{ $translate(`planet.${id}`) }}
      </view-link>
    </li>
  </ul>
</template>

<script>
export default {
  components: { Globe: use('./Globe.vue') },
  props: { planets: Array },
}
</script>

<style scoped>
ul {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(max(6.5rem, 22%), 1fr));
  gap: 0.5rem;
  margin: 0;
  padding: 0;
  list-style: none;
}

a {
  display: grid;
  grid-template-rows: 6rem auto;
  place-items: center;
  padding: 0.75rem;
  border-radius: 0.75rem;
  color: inherit;
  text-decoration: none;
}

a:hover {
  background: var(--line);
}
</style>
