<template>
  <article>
    <Globe :color="planet.color" :size="170" />
    <div>
      <h3 v-i18n>planet.{{ planet.id }}</h3>
      <dl>
        <dt v-i18n>diameter</dt>
        <dd v-i18n="{ count: format(planet.diameter) }">kilometres</dd>
        <dt v-i18n>distance</dt>
        <dd v-i18n="{ count: format(planet.distance) }">astronomical_units</dd>
        <dt v-i18n>orbit</dt>
        <dd>{{ format(planet.orbit, { style: 'unit', unit: 'year', unitDisplay: 'long' }) }}</dd>
      </dl>
      <view-link v-i18n to="planets.index" exact>all_planets</view-link>
    </div>
  </article>
</template>

<script>
export default {
  components: { Globe: use('./Globe.vue') },
  props: { planet: Object },
  methods: {
    format(number, options) {
      return number.toLocaleString(this.$getLocale(), options)
    },
  },
}
</script>

<style scoped>
article {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 1.5rem 2.5rem;
  padding-block: 1rem;
}

h3 {
  margin: 0;
  font-size: 1.9rem;
}

dl {
  display: grid;
  grid-template-columns: auto auto;
  gap: 0.3rem 1.5rem;
}

dt {
  color: var(--muted);
}

dd {
  margin: 0;
}
</style>
