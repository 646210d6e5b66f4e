<script setup>
import { ElTag } from 'element-plus'

defineProps({ status: String })
const TYPES = { Active: 'success', Trial: 'warning', Paused: 'info' }
</script>

<template>
  <el-tag :type="TYPES[status]" round disable-transitions>{{ status }}</el-tag>
</template>
