<script setup>
import { ElInput } from 'element-plus'
import { useId } from 'vue'
import FormError from './FormError.vue'

defineOptions({ inheritAttrs: false })
defineProps({ label: String, error: String })
const text = defineModel({ type: String, default: '' })
const id = useId()
</script>

<template>
  <div class="field" :class="{ invalid: error }">
    <label :for="id">{{ label }}</label>
    <el-input
      :id="id"
      v-model="text"
      v-bind="$attrs"
      :aria-invalid="Boolean(error)"
      :aria-describedby="error && `${id}-error`"
    />
    <FormError :id="`${id}-error`" :message="error" />
  </div>
</template>

<style scoped>
.field {
  margin-bottom: 1rem;
}

.invalid .el-input {
  --el-input-border-color: var(--danger);
  --el-input-hover-border-color: var(--danger);
  --el-input-focus-border-color: var(--danger);
}

label {
  display: block;
  margin-bottom: 0.3rem;
  font-size: 0.875rem;
  font-weight: 600;
}
</style>
