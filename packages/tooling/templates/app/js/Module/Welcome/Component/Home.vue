<template>
  <section>
    <p class="eyebrow">Loadway</p>
    <h1>Your app is running.</h1>
    <p class="lead">
      Open <code>Module/Welcome/Component/Home.vue</code> and make this page your own. The same files run with
      no build step and as an optimised build.
    </p>
    <button type="button" @click="clicks++">Clicks: {{ clicks }}</button>

    <ol class="steps">
      <li v-for="(step, index) in steps" :key="step.slug">
        <view-link to="welcome.step" :params="{ slug: step.slug }">
          <p class="eyebrow">Step {{ index + 1 }}</p>
          <h2>{{ step.title }}</h2>
          {{ step.blocks[0]?.text }}
        </view-link>
      </li>
    </ol>
  </section>
</template>

<script>
module.exports = {
  props: { steps: Array },
  data: () => ({ clicks: 0 }),
}
</script>

<style scoped src="../Asset/css/home.css"></style>
