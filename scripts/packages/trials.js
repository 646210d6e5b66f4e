/**
 * Thirty of the packages that Vue apps use most, each used as its own manual shows. A trial is the script and template
 * of a page. It passes when the page shows `shows` and `holds`, if there is one, is true in the browser.
 * `add` is what `loadway add` is given, where that is more than the name. `app` is the Vue app.
 */
export const trials = {
  pinia: {
    script: `import { createPinia, defineStore } from 'pinia'
      app.use(createPinia())
      const store = defineStore('counter', { state: () => ({ count: 1 }) })()
      onMounted(() => store.count++)`,
    template: 'count {{ store.count }}',
    shows: 'count 2',
  },
  'vue-i18n': {
    script: `import { createI18n } from 'vue-i18n'
      const { t } = createI18n({ legacy: false, locale: 'de', messages: { de: { hi: 'Hallo {name}' } } }).global`,
    template: `{{ t('hi', { name: 'Ada' }) }}`,
    shows: 'Hallo Ada',
  },
  '@vueuse/core': {
    script: `import { useWindowSize } from '@vueuse/core'
      const { width } = useWindowSize()`,
    template: 'width {{ width }}',
    shows: 'width 1280',
  },
  '@tanstack/vue-query': {
    script: `import { useQuery, VueQueryPlugin } from '@tanstack/vue-query'
      app.use(VueQueryPlugin)
      const { data } = useQuery({ queryKey: ['a'], queryFn: async () => 'fetched' })`,
    template: '{{ data }}',
    shows: 'fetched',
  },
  'vee-validate': {
    script: `import { useField } from 'vee-validate'
      const { errorMessage, validate } = useField('name', (value) => Boolean(value) || 'It is required')
      onMounted(validate)`,
    template: '{{ errorMessage }}',
    shows: 'It is required',
  },
  'element-plus': {
    script: `import { ElConfigProvider, ElPagination } from 'element-plus'
      import de from 'element-plus/es/locale/lang/de'
      import 'element-plus/dist/index.css'`,
    template: '<ElConfigProvider :locale="de"><ElPagination layout="total" :total="7" /></ElConfigProvider>',
    shows: 'Gesamt 7',
    holds: `styleOf('.el-pagination').display === 'flex'`,
  },
  vuetify: {
    script: `import { createVuetify } from 'vuetify'
      import { VBtn } from 'vuetify/components'
      import 'vuetify/styles'
      app.use(createVuetify())`,
    template: '<VBtn>Press</VBtn>',
    shows: 'Press',
    holds: `styleOf('.v-btn').height === '36px'`,
  },
  primevue: {
    add: ['primevue@4'],
    script: `import PrimeVue from 'primevue/config'
      import Button from 'primevue/button'
      app.use(PrimeVue)`,
    template: '<Button label="Press" />',
    shows: 'Press',
  },
  'ant-design-vue': {
    script: `import { Button } from 'ant-design-vue'
      import 'ant-design-vue/dist/reset.css'`,
    template: '<Button>Press</Button>',
    shows: 'Press',
    holds: `styleOf('.ant-btn').height === '32px'`,
  },
  'naive-ui': {
    script: `import { NButton } from 'naive-ui'`,
    template: '<NButton>Press</NButton>',
    shows: 'Press',
    holds: `styleOf('.n-button').height === '34px'`,
  },
  'reka-ui': {
    script: `import { AccordionContent, AccordionItem, AccordionRoot } from 'reka-ui'`,
    template: `<AccordionRoot type="single" default-value="a">
      <AccordionItem value="a"><AccordionContent>Open</AccordionContent></AccordionItem></AccordionRoot>`,
    shows: 'Open',
  },
  '@headlessui/vue': {
    script: `import { Disclosure, DisclosurePanel } from '@headlessui/vue'`,
    template: '<Disclosure default-open><DisclosurePanel>Open</DisclosurePanel></Disclosure>',
    shows: 'Open',
  },
  bootstrap: {
    // Bootstrap 5 calls functions that Sass 2 has dropped.
    add: ['bootstrap', 'sass@1'],
    script: `import { Tooltip } from 'bootstrap'
      onMounted(() => new Tooltip('.btn', { title: 'A hint' }).show())`,
    template: '<button class="btn btn-primary">Press</button>',
    style: `<style lang="scss">@use 'bootstrap/scss/bootstrap' with ($primary: #102030);</style>`,
    shows: 'A hint',
    holds: `styleOf('.btn').backgroundColor === 'rgb(16, 32, 48)'`,
  },
  '@fortawesome/fontawesome-free': {
    script: `import '@fortawesome/fontawesome-free/css/all.css'`,
    template: '<i class="fa-solid fa-user" /> User',
    shows: 'User',
    holds: `[...document.fonts].some((font) => font.status === 'loaded')`,
  },
  axios: {
    script: `import axios from 'axios'
      axios.get('index.html').then(({ status }) => (result.value = 'status ' + status))`,
    shows: 'status 200',
  },
  'socket.io-client': {
    script: `import { io } from 'socket.io-client'
      result.value = 'connected: ' + io({ autoConnect: false }).connected`,
    shows: 'connected: false',
  },
  lodash: {
    script: `import _, { kebabCase } from 'lodash'
      import chunk from 'lodash/chunk'
      result.value = [_.sum([1, 2]), kebabCase('A B'), chunk([1, 2, 3], 2).length].join()`,
    shows: '3,a-b,2',
  },
  dayjs: {
    script: `import dayjs from 'dayjs'
      import relativeTime from 'dayjs/plugin/relativeTime'
      import 'dayjs/locale/de'
      dayjs.extend(relativeTime)
      result.value = dayjs('2020-01-01').locale('de').from('2022-01-01')`,
    shows: 'vor 2 Jahren',
  },
  'date-fns': {
    script: `import { format } from 'date-fns'
      import { de } from 'date-fns/locale'
      result.value = format(new Date(2020, 2, 1), 'MMMM', { locale: de })`,
    shows: 'März',
  },
  moment: {
    script: `import moment from 'moment'
      result.value = moment('2020-03-01').format('MMMM Do')`,
    shows: 'March 1st',
  },
  zod: {
    script: `import { z } from 'zod'
      result.value = z.string().min(3, 'Too short').safeParse('a').error.issues[0].message`,
    shows: 'Too short',
  },
  uuid: {
    script: `import { v4, version } from 'uuid'
      result.value = 'version ' + version(v4())`,
    shows: 'version 4',
  },
  marked: {
    script: `import { marked } from 'marked'
      result.value = marked.parse('*a*')`,
    shows: '<em>a</em>',
  },
  dompurify: {
    script: `import DOMPurify from 'dompurify'
      result.value = DOMPurify.sanitize('<b onclick="x()">a</b>')`,
    shows: '<b>a</b>',
  },
  'vue-chartjs': {
    add: ['vue-chartjs', 'chart.js'],
    script: `import { Bar } from 'vue-chartjs'
      import Chart from 'chart.js/auto'
      onMounted(() => (result.value = 'a ' + Chart.getChart('chart').config.type + ' chart'))`,
    template: `<Bar id="chart" :data="{ labels: ['a'], datasets: [{ data: [1] }] }" /> {{ result }}`,
    shows: 'a bar chart',
  },
  echarts: {
    script: `import * as echarts from 'echarts'
      onMounted(() => echarts.init(document.querySelector('#chart'), null, { renderer: 'svg' }).setOption({ title: { text: 'Sales' } }))`,
    template: '<div id="chart" style="height: 200px" />',
    shows: 'Sales',
  },
  leaflet: {
    script: `import L from 'leaflet'
      import iconUrl from 'leaflet/dist/images/marker-icon.png'
      import 'leaflet/dist/leaflet.css'
      onMounted(() => L.marker([0, 0], { icon: L.icon({ iconUrl }) }).addTo(L.map('map').setView([0, 0], 1)))`,
    template: '<div id="map" style="height: 200px" />',
    shows: 'Leaflet',
    holds: `document.querySelector('.leaflet-marker-icon').naturalWidth === 25`,
  },
  swiper: {
    script: `import { Swiper, SwiperSlide } from 'swiper/vue'
      import 'swiper/css'`,
    template: '<Swiper><SwiperSlide>First</SwiperSlide></Swiper>',
    shows: 'First',
    holds: `styleOf('.swiper-wrapper').display === 'flex'`,
  },
  vuedraggable: {
    add: ['vuedraggable@4'],
    script: `import Draggable from 'vuedraggable'`,
    template: `<Draggable :list="[{ id: 'First' }]" item-key="id">
      <template #item="{ element }"><p>{{ element.id }}</p></template></Draggable>`,
    shows: 'First',
  },
  '@tiptap/vue-3': {
    add: ['@tiptap/vue-3', '@tiptap/starter-kit'],
    script: `import StarterKit from '@tiptap/starter-kit'
      import { EditorContent, useEditor } from '@tiptap/vue-3'
      const editor = useEditor({ content: '<p>Written</p>', extensions: [StarterKit] })`,
    template: '<EditorContent :editor="editor" />',
    shows: 'Written',
  },
}
