<template>
  <section class="__slug__">
    <h1>{{ title }}</h1>
    <p>This page is <code>__folder__/Component/__name__Index.vue</code>.</p>
  </section>
</template>

<script>
module.exports = {
  props: { title: String },
}
</script>
