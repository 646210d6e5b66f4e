<template>
  <section class="__slug__">
    <h2>{{ title }}</h2>
    <slot />
  </section>
</template>

<script>
module.exports = {
  props: { title: { type: String, default: '__title__' } },
}
</script>

<style scoped>
.__slug__ {
  margin-block: 1rem;
}
</style>
