<script setup>
import { ElButton } from 'element-plus'
import FormError from 'Shared/FormError.vue'
import TextField from 'Shared/TextField.vue'

defineProps({ errors: { type: Object, default: () => ({}) } })
</script>

<template>
  <form class="card" method="post">
    <h1>Sign in</h1>
    <p class="lead">Try <b>admin@example.com</b> with the password <b>espresso</b>.</p>
    <TextField label="Email" name="email" type="email" autocomplete="username" required />
    <TextField label="Password" name="password" type="password" autocomplete="current-password" required />
    <FormError :message="errors.form" />
    <el-button type="primary" size="large" native-type="submit">
      {{ $isSubmitting() ? 'Signing in…' : 'Sign in' }}
    </el-button>
  </form>
</template>

<style scoped>
form {
  padding: 2rem;
  box-shadow: 0 16px 40px #17242b14;
}

button {
  width: 100%;
  margin-top: 0.5rem;
}
</style>
