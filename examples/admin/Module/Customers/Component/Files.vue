<script setup>
import { ElButton } from 'element-plus'
import { formatSize } from 'Shared/format.js'
import FormError from 'Shared/FormError.vue'

defineProps({ files: Array, errors: { type: Object, default: () => ({}) } })
</script>

<template>
  <div>
    <p v-for="{ name, size, url } in files" :key="url" class="file">
      <a :href="url">{{ name }}</a>
      <span class="muted">{{ formatSize(size) }}</span>
    </p>
    <p v-if="files.length === 0" class="muted">There are no files yet.</p>

    <!-- A new key empties the form once its file is in the list. -->
    <form :key="files.length" method="post" enctype="multipart/form-data">
      <label>A contract or a price list, of up to 1 MB <input type="file" name="file" /></label>
      <el-button type="primary" native-type="submit">{{
        $isSubmitting() ? 'Uploading…' : 'Upload'
      }}</el-button>
    </form>
    <FormError :message="errors.file ?? errors.form" />
  </div>
</template>

<style scoped>
.file,
form {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  justify-content: space-between;
  gap: 1rem;
  overflow-wrap: anywhere;
}

form {
  padding: 1.25rem;
  border: 1px dashed #b9c6cc;
  border-radius: 10px;
  background: var(--paper);
}

input {
  display: block;
  max-width: 100%;
  margin-top: 0.5rem;
  font: inherit;
}

::file-selector-button {
  margin-right: 0.75rem;
  padding: 0.3rem 0.8rem;
  border: 1px solid #b9c6cc;
  border-radius: 8px;
  background: #fff;
  font: inherit;
}
</style>
