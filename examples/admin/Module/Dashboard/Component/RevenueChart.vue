<script setup>
import { BarController, BarElement, CategoryScale, Chart, LinearScale, Tooltip } from 'chart.js'
import { computed, onBeforeUnmount, onMounted, useTemplateRef, watch } from 'vue'
import { formatMoney } from 'Shared/format.js'

Chart.register(BarController, BarElement, CategoryScale, LinearScale, Tooltip)

const { months } = defineProps({ months: Array })
const canvas = useTemplateRef('canvas')
const names = new Intl.DateTimeFormat('en-GB', { month: 'short', timeZone: 'UTC' })
const labels = computed(() => months.map(({ month }) => names.format(new Date(month))))
const description = computed(() =>
  months.map(({ revenue }, index) => `${labels.value[index]} ${formatMoney(revenue)}`).join(', '),
)

let chart

function draw() {
  chart.data.labels = labels.value
  chart.data.datasets[0].data = months.map(({ revenue }) => revenue)
  chart.update()
}

onMounted(() => {
  chart = new Chart(canvas.value, {
    type: 'bar',
    data: { datasets: [{ backgroundColor: '#0f766e', borderRadius: 6, maxBarThickness: 44 }] },
    options: {
      maintainAspectRatio: false,
      plugins: { tooltip: { callbacks: { label: ({ raw }) => formatMoney(raw) } } },
      scales: {
        x: { grid: { display: false } },
        y: { border: { display: false }, ticks: { callback: formatMoney, maxTicksLimit: 6 } },
      },
    },
  })
  draw()
})
watch(() => months, draw)
onBeforeUnmount(() => chart?.destroy())
</script>

<template>
  <div><canvas ref="canvas" role="img" :aria-label="description" /></div>
</template>

<style scoped>
div {
  position: relative;
  height: 20rem;
}
</style>
