<template>
  <article>
    <p class="eyebrow">Get started</p>
    <h1>{{ step.title }}</h1>
    <template v-for="(block, index) in step.blocks" :key="index">
      <pre v-if="block.isCode"><code>{{ block.text }}</code></pre>
      <p v-else>{{ block.text }}</p>
    </template>

    <footer>
      <view-link to="welcome.index">All steps</view-link>
      <view-link v-if="next" to="welcome.step" :params="{ slug: next.slug }"
        >Next: {{ next.title }}</view-link
      >
    </footer>
  </article>
</template>

<script>
module.exports = {
  props: { step: Object, next: Object },
}
</script>

<style scoped src="../Asset/css/step.css"></style>
