<template>
  <span class="globe" :style="{ backgroundColor: color, width: `${size}px` }" />
</template>

<script>
export default { props: { color: String, size: Number } }
</script>

<style scoped>
.globe {
  display: block;
  flex: none;
  aspect-ratio: 1;
  border-radius: 50%;
  background-image: radial-gradient(circle at 30% 30%, #ffffff55, transparent 45%, #000000aa);
}
</style>
