<script setup>
import { ElButton, ElDialog, ElRadio, ElRadioGroup } from 'element-plus'
import { useNavigation, useRoute } from 'loadway'
import { reactive } from 'vue'
import FormError from 'Shared/FormError.vue'
import TextField from 'Shared/TextField.vue'

const props = defineProps({ customer: Object, errors: { type: Object, default: () => ({}) } })
const draft = reactive({ ...props.customer })
const route = useRoute()
const { redirectTo } = useNavigation()

const close = () => redirectTo('customers', route.getQuery())
</script>

<template>
  <el-dialog model-value title="Edit customer" width="min(28rem, 92vw)" :before-close="close">
    <form method="post" novalidate>
      <TextField v-model="draft.name" label="Name" name="name" :error="errors.name" />
      <TextField v-model="draft.email" label="Email" name="email" type="email" :error="errors.email" />
      <TextField v-model="draft.city" label="City" name="city" :error="errors.city" />
      <el-radio-group v-model="draft.status" name="status" aria-label="Status">
        <el-radio v-for="status in ['Active', 'Trial', 'Paused']" :key="status" :value="status">{{
          status
        }}</el-radio>
      </el-radio-group>
      <FormError :message="errors.status ?? errors.form" />
      <div class="actions">
        <el-button @click="close">Cancel</el-button>
        <el-button type="primary" native-type="submit">{{ $isSubmitting() ? 'Saving…' : 'Save' }}</el-button>
      </div>
    </form>
  </el-dialog>
</template>

<style scoped>
.actions {
  margin-top: 1rem;
  text-align: right;
}
</style>
