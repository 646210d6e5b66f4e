// Components in the style of Vue 2, in the order of Vue's own list of breaking changes. No case states a result:
// the real Vue 2 supplies it.
//
// `view` is the root's template and options, and every key with a capital is another file that it registers. `act`
// runs in the page, with the helpers of probe.js; the markup is recorded at the start and after each action.

const STEPPER = [`<button @click="$emit('input', value + 1)">{{ value }}</button>`, `props: ['value']`]
const FIELD = [`<input :value="value" @input="$emit('input', $event.target.value)">`, `props: ['value']`]

const globalApi = {
  'new Vue() as an event bus': {
    view: [
      '',
      `created() { const bus = new Vue(), hear = (...all) => log(all)
      bus.$on('a', hear).$once(['a', 'b'], () => log('once')); bus.$emit('a', 1, 2).$emit('a', 3); bus.$off('a', hear); bus.$emit('a', 4) }`,
    ],
  },
  'new Vue() as a store': {
    view: [
      '{{ store.twice }}',
      `computed: { store: () => new Vue({ data: { n: 1 }, computed: { twice() { return this.n * 2 } },
      watch: { n(n) { log(n) } }, created() { log('created') } }) }`,
    ],
    act: 'await change(() => vm.store.n++)',
  },
  'Vue.extend, propsData, $mount and $destroy': {
    view: ['<p ref="host"></p>'],
    Modal: [
      `<b @click="$emit('close', title)">{{ title }}</b>`,
      `props: ['title'], mounted() { log('mounted') }, destroyed() { log('destroyed') }`,
    ],
    act: `const modal = new (Vue.extend(vm.$options.components.Modal))({ propsData: { title: 'Sure?' }, parent: vm })
      modal.$on('close', log); await change(() => vm.$refs.host.appendChild(modal.$mount().$el))
      log(modal.$parent === vm); await click('b'); await change(() => modal.$destroy())`,
  },
  'a mounted root takes the place of its element': {
    view: ['<p><i></i></p>'],
    act: `await change(() => new Vue({ el: find('i'), data: { a: 1 }, render(h) { return h('b', this.a) } }))`,
  },
  'a constructor as a component, and as a base': {
    view: [
      `<component :is="made" />`,
      `computed: { made: () => Vue.extend({ data: () => ({ a: 1 }), methods: { m: () => 'm' }, created() { log('base') } })
      .extend({ data: () => ({ b: 2 }), created() { log('derived') }, render(h) { return h('b', [this.a, this.b, this.m()]) } }) }`,
    ],
  },
  'Vue.component, directive, filter, mixin, use and prototype': {
    before: `Vue.use({ install(Vue, word) {
      Vue.component('global-tag', { render(h) { return h('b', this.$word) } })
      Vue.directive('global-title', (el, { value }) => (el.title = value))
      Vue.filter('loud', (text) => text + '!')
      Vue.mixin({ created() { if (this.$options.wantsMixin) log('mixin') } })
      Vue.prototype.$word = word } }, 'hello')`,
    view: [
      `<global-tag v-global-title="$word" />{{ $word | loud }}`,
      `wantsMixin: true, created() { log(Vue.filter('loud')('a')) }`,
    ],
  },
  'Vue.set, delete, observable and nextTick': {
    before: 'const state = Vue.observable({ n: 1 })',
    view: [
      '{{ map }} {{ list }} {{ state.n }}',
      'data: () => ({ map: { a: 1 }, list: [1, 2] }), computed: { state: () => state }',
    ],
    act: `await change(() => { Vue.set(vm.map, 'b', 2); vm.$delete(vm.map, 'a'); vm.$set(vm.list, 0, 5); Vue.delete(vm.list, 1); vm.state.n++ })
      await new Promise((resolve) => vm.$nextTick(function () { resolve(log(this === vm)) }))`,
  },
}

const directives = {
  'v-model with value and input': {
    view: [`<stepper v-model="n" @input="log(n)" />{{ n }}`, 'data: () => ({ n: 1 })'],
    Stepper: STEPPER,
    act: `await click('button'); await click('button'); await change(() => (vm.n = 9))`,
  },
  'v-model with the model option': {
    view: [`<tick v-model="form.on" value="x" />{{ form }}`, 'data: () => ({ form: {} })'],
    Tick: [
      `<input type="checkbox" :value="value" @change="$emit('change', $event.target.checked)">`,
      `props: ['checked', 'value'], model: { prop: 'checked', event: 'change' }`,
    ],
    act: `await click('input')`,
  },
  'v-model with modifiers on a component': {
    view: [
      `<field id="a" v-model.trim="a" /><field id="b" v-model.number="b" />{{ [a, b] }}`,
      `data: () => ({ a: '', b: 0 })`,
    ],
    Field: FIELD,
    act: `await type('#a', ' x '); await type('#b', '12')`,
  },
  'v-model through a wrapper, and on a dynamic component': {
    view: [
      `<outer v-model="n" /><component is="stepper" id="b" v-model="n" />{{ n }}`,
      'data: () => ({ n: 1 })',
    ],
    Stepper: STEPPER,
    Outer: [`<p><stepper v-bind="$attrs" v-on="$listeners" /></p>`, 'inheritAttrs: false'],
    act: `await click('p button'); await click('#b')`,
  },
  'v-model on a number input': {
    view: [
      `<input id="a" type="number" v-model="a"><input id="b" type="number" v-model.number="b">{{ [a, b] }}`,
      'data: () => ({ a: 0, b: 0 })',
    ],
    act: `await type('#a', '1.50'); await type('#b', '2'); log(find('#a').value)`,
  },
  'v-model on checkboxes, radios and a select': {
    view: [
      `<input id="a" type="checkbox" :value="1" v-model="list"><input id="b" type="radio" :value="{ id: 2 }" v-model="one">
      <select v-model="picked" @change="log(picked)"><option :value="null">-</option><option :value="3">3</option></select>{{ [list, one, picked] }}`,
      'data: () => ({ list: [], one: null, picked: null })',
    ],
    act: `await click('#a'); await click('#b'); await type('select', '3', 'change')`,
  },
  'v-model runs before the listener that is written first': {
    view: [`<input @input="log(a)" v-model="a">`, `data: () => ({ a: '' })`],
    act: `await type('input', 'x')`,
  },
  '.sync': {
    view: [
      `<child :page-size.sync="size" /><child id="b" v-bind.sync="all" />{{ size }} {{ all }}`,
      'data: () => ({ size: 1, all: { pageSize: 5 } })',
    ],
    Child: [`<b @click="$emit('update:pageSize', pageSize + 1)">{{ pageSize }}</b>`, `props: ['pageSize']`],
    act: `await click('b'); await click('#b')`,
  },
  'keys on the children of <template v-for>, and the same key on branches': {
    view: [
      `<template v-for="n in list"><b :key="'b' + n">{{ n }}</b><i :key="'i' + n"></i></template><u v-if="list[0] === 1" key="k">1</u><u v-else key="k">2</u>`,
      'data: () => ({ list: [1, 2] })',
    ],
    act: 'await change(() => vm.list.reverse())',
  },
  'v-for comes before v-if': { view: [`<b v-for="n in 4" v-if="n % 2">{{ n }}</b>`] },
  'v-for beside v-if, with v-else': {
    view: [`<b v-for="n in 3" v-if="n % 2">{{ n }}</b><i v-else>{{ n }}</i>`],
  },
  'an attribute wins over v-bind with an object': {
    view: [`<b id="own" v-bind="{ id: 'bound', title: 't' }"></b>`],
  },
  '.native': {
    view: [`<child @click="log('emitted')" @click.native="log('native', n++)" />`, 'data: () => ({ n: 0 })'],
    Child: ['<b>x</b>'],
    act: `await click('b'); await click('b')`,
  },
  'refs in v-for': {
    view: [
      `<b v-for="n in list" :key="n" ref="all">{{ n }}</b><p v-for="n in list"><i :ref="'i' + n"></i></p>`,
      'data: () => ({ list: [1, 2] })',
    ],
    act: 'log(vm.$refs.all.length, vm.$refs.i1.length); await change(() => vm.list.pop()); log(vm.$refs.all.length)',
  },
}

const components = {
  'a listener hears the emitted event, and not the native one': {
    view: [`<child @change="log(typeof $event)" />`],
    Child: [`<input @change="$emit('change', $event.target.value)">`],
    act: `await type('input', 'x', 'change')`,
  },
  'a functional component': {
    view: [
      `<heading :level="2" class="a" @click="log('click')">Hi {{ n }}</heading>`,
      `data: () => ({ n: 1 }), components: { heading: { functional: true, props: ['level'],
      render: (h, { props, data, children }) => h('h' + props.level, data, children) } }`,
    ],
    act: `await click('h2'); await change(() => vm.n++)`,
  },
  'async components': {
    view: [
      `<promised v-model="n" class="a" /><called-back />`,
      `data: () => ({ n: 1 }), components: { promised: () => Promise.resolve(Stepper),
      CalledBack: (resolve) => void Promise.resolve({ render: (h) => h('i') }).then(resolve) }`,
    ],
    Stepper: STEPPER,
    until: 'button + i',
    act: `await click('button')`,
  },
  '$parent inside <keep-alive> and <transition>': {
    view: [
      `<transition :css="false"><keep-alive>
      <component :is="tab" />
    </keep-alive></transition>`,
      `data: () => ({ fruit: 'pear', tab: 'one' })`,
    ],
    One: [
      `<b @click="n++">{{ $parent.fruit }} {{ n }}</b>`,
      `data: () => ({ n: 0 }), activated() { log('activated') }, deactivated() { log('deactivated') }`,
    ],
    Two: ['<i>{{ $parent.fruit }}</i>'],
    act: `await click('b'); await change(() => (vm.tab = 'two')); await change(() => (vm.tab = 'one'))`,
  },
  'tabs that find each other through $children and $parent': {
    view: ['<tabs><tab name="a">A</tab><tab name="b">B</tab></tabs>'],
    Tabs: [
      `<div><b v-for="tab in tabs" :id="tab.name" @click="current = tab">{{ tab.name }}</b><slot /></div>`,
      'data: () => ({ tabs: [], current: null }), created() { this.tabs = this.$children }',
    ],
    Tab: [
      `<p v-show="$parent.current === self()"><slot /></p>`,
      `props: ['name'], methods: { self() { return this } }`,
    ],
    act: `await click('#b')`,
  },
  'a component assigns to its prop': {
    view: ['<child :n="1" />'],
    Child: ['<b @click="bump">{{ n }}</b>', `props: ['n'], methods: { bump() { this.n++ } }`],
    act: `await click('b')`,
  },
  'a recursive component, provide and inject': {
    view: ['<tree :depth="2" />', `provide() { return { owner: this } }, data: () => ({ word: 'w' })`],
    Tree: [
      '<p>{{ owner.word }}<branch v-if="depth" :depth="depth - 1" /></p>',
      `name: 'branch', props: ['depth'], inject: ['owner']`,
    ],
  },
  '_uid, $vnode and $options': {
    view: ['<child key="k" :a="1" />'],
    Child: [
      '<b></b>',
      `props: ['a', 'b'], data: () => ({ n: 1 }), own: 'x',
      created() { log(typeof this._uid, this.$vnode.key, this.$options.own, 'a' in this.$options.propsData, 'b' in this.$options.propsData, this.$options.data.call(this), this.$data) }`,
    ],
  },
}

const renderFunctions = {
  'render(h) with a data object': {
    view: [
      '<made />',
      `components: { made: { data: () => ({ n: 1 }), render(h) { return h('p', { class: { a: true }, staticClass: 'b', style: { top: '1px' }, attrs: { id: 'p' } }, [
      h('i', { domProps: { innerHTML: '<u></u>' }, on: { click: () => this.n++ } }),
      h(Stepper, { props: { value: this.n }, on: { input: (n) => (this.n = n) }, nativeOn: { click: () => log('native') } })]) } } }`,
    ],
    Stepper: STEPPER,
    act: `await click('i'); await click('button')`,
  },
  '$slots and $scopedSlots in a render function': {
    view: [
      `<made>a<b slot="end">{{ n }}</b><template slot="row" slot-scope="{ x }">{{ x }}</template></made>`,
      `data: () => ({ n: 1 }), components: { made: { render(h) { return h('p', [this.$slots.default, this.$scopedSlots.row({ x: 7 }), this.$slots.end]) } } }`,
    ],
    act: 'await change(() => vm.n++)',
  },
  '$slots in a template and in a hook': {
    view: [
      `<card><template slot="head">H</template>\n</card><card><b>1</b><b>2</b></card><card><b v-if="false"></b></card>`,
    ],
    Card: [
      `<p><i v-if="$slots.head"><slot name="head" /></i><slot>none</slot></p>`,
      'mounted() { log(this.$slots.default && this.$slots.default.length) }',
    ],
  },
  'slots that are passed on': {
    view: [`<outer><b slot="head">H</b><i slot-scope="row">{{ row.x }}</i></outer>`],
    Inner: [`<p><slot name="top" /><slot :x="1" /></p>`],
    Outer: [
      `<inner><slot name="head" slot="top" /><template slot-scope="row"><slot v-bind="row" /></template></inner>`,
    ],
  },
  '$listeners and $attrs': {
    view: [`<child class="a" style="top: 1px" title="t" @focus="log('focus')" @row-click="log('row')" />`],
    Child: [
      `<p><input v-bind="$attrs" v-on="$listeners"></p>`,
      `inheritAttrs: false, created() { log(Object.keys(this.$attrs), Object.keys(this.$listeners).length); this.$listeners['row-click']() }`,
    ],
    act: `await fire('input', new Event('focus'))`,
  },
  'a template that Vue 2 has compiled, as in a library': {
    view: [
      `<made v-model="n">x</made>`,
      `data: () => ({ n: 1 }), components: { made: { props: ['value'], _compiled: true, staticRenderFns: [function () { return this._self._c('hr') }],
      render: function () { var _vm = this, _c = _vm._self._c; return _c('p', { staticClass: 'a', on: { click: function () { return _vm.$emit('input', 5) } } },
        [_vm._v(_vm._s(_vm.value)), _vm._m(0), _vm._t('default'), _vm._l([1, 2], function (n) { return _c('b', { key: n }) }), _vm._e()], 2) } } }`,
    ],
    act: `await click('p')`,
  },
}

const removed = {
  'is on a plain element': {
    view: [`<table><tr is="row"></tr><tr :is="'row'"></tr></table>`],
    Row: ['<tr><td>x</td></tr>'],
  },
  'key codes': {
    before: 'Vue.config.keyCodes.f1 = 112',
    view: [`<input @keyup.13="log(13)" @keyup.f1="log('f1')" @keyup.esc="log('esc')">`],
    act: `for (const [keyCode, key] of [[13, 'Enter'], [112, 'F1'], [27, 'Escape'], [65, 'a']]) await fire('input', Object.assign(new Event('keyup'), { keyCode, key }))`,
  },
  '$on, $once and $off on an instance and on $root': {
    view: ['<child />', `created() { this.$on('own', log); this.$root.$once('far', log) }`],
    Child: [`<b @click="$parent.$emit('own', 1); $root.$emit('far', 2)"></b>`],
    act: `await click('b'); await click('b'); vm.$off(); await click('b')`,
  },
  filters: {
    view: [
      `<b :title="n | add(1)">{{ n | add(2) | wrap }} {{ $options.filters.wrap(0) }}</b>`,
      `data: () => ({ n: 1 }), mixins: [{ filters: { wrap: (n) => '(' + n + ')' } }], filters: { add: (a, b) => a + b }`,
    ],
  },
  '$destroy on a child': {
    view: ['<child ref="child" :n="n" />', 'data: () => ({ n: 1 })'],
    Child: [
      '<b>{{ n }}</b>',
      `props: ['n'], beforeDestroy() { log('before') }, destroyed() { log('destroyed') }`,
    ],
    act: 'await change(() => vm.$refs.child.$destroy()); await change(() => vm.n++)',
  },
}

const others = {
  'the order of hooks, and hook: events': {
    view: [
      `<child v-if="on" :n="n" @hook:mounted="log('hook:mounted')" />`,
      'data: () => ({ on: true, n: 1 })',
    ],
    Child: [
      '<b>{{ n }}</b>',
      `props: ['n'], mixins: [Object.fromEntries(['created', 'beforeMount', 'mounted', 'beforeUpdate', 'updated', 'beforeDestroy', 'destroyed'].map((name) => [name, () => log(name)]))],
      created() { this.$once('hook:beforeDestroy', () => log('hook:beforeDestroy')) }`,
    ],
    act: 'await change(() => vm.n++); await change(() => (vm.on = false))',
  },
  "this in a prop's default": {
    view: ['<child :a="2" />'],
    Child: ['<b>{{ b }}</b>', 'props: { a: Number, b: { default() { return this.a * 2 } } }'],
  },
  'custom directives': {
    view: [
      `<b v-if="on" v-spy:arg.mod="n">{{ n }}</b><i v-outside="close"></i>`,
      `data: () => ({ on: true, n: 1 }), methods: { close() { log('closed') } }, directives: {
      spy: Object.fromEntries(['bind', 'inserted', 'update', 'componentUpdated', 'unbind'].map((name) => [name, (el, { value, arg, modifiers }, vnode) => log(name, value, arg, modifiers, vnode.context === vm)])),
      outside: { bind: (el, binding, vnode) => vnode.context[binding.expression]() } }`,
    ],
    act: 'await change(() => vm.n++); await change(() => (vm.on = false))',
  },
  'data is merged in depth': {
    view: [
      '{{ user.id }} {{ user.name }}',
      `mixins: [{ data: () => ({ user: { id: 1, name: 'a' } }) }], data: () => ({ user: { id: 2 } })`,
    ],
  },
  'false, null and enumerated attributes': {
    view: [
      `<b :title="false" :data-a="false" :aria-hidden="false" :data-b="0" :data-c="null" :draggable="0" :contenteditable="false" :spellcheck="'x'"></b>
      <a :href="false" :disabled="false"></a><input :disabled="1" :readonly="''" :required="null" :placeholder="false"><child :title="false" :data-a="false" />`,
    ],
    Child: ['<i></i>'],
  },
  'attributes that share a name with what Prototype.js adds to elements': {
    view: [`<b hide="yes" :next="2" select="one"></b>`],
  },
  'transition classes': {
    view: [
      `<transition name="fade" @enter="(el) => log([...el.classList].filter((name) => !name.endsWith('-from')).sort())"><b v-if="on"></b></transition>`,
      'data: () => ({ on: false })',
    ],
    act: `vm.on = true; await vm.$nextTick(); await until('b:not(.fade-enter-active)')`,
  },
  'a transition as the root of a component': {
    view: ['<modal v-if="on" />', 'data: () => ({ on: false })'],
    Modal: [`<transition :css="false" @enter="log('enter')" @leave="log('leave')"><b></b></transition>`],
    act: 'await change(() => (vm.on = true)); await change(() => (vm.on = false))',
  },
  '<transition-group> renders a <span>': {
    view: [`<transition-group class="a"><b v-for="n in 2" :key="n"></b></transition-group>`],
  },
  'watchers hear changes to an array and to keys': {
    view: [
      '',
      `data: () => ({ list: [{ a: 1 }], map: {} }), watch: { list(list) { log('list', list.length) }, map() { log('map') }, 'map.a'(a) { log('a', a) } },
      created() { this.$watch('list', () => log('$watch')) }`,
    ],
    act: `await change(() => vm.list.push(2)); await change(() => vm.list[0].a++); await change(() => vm.list.splice(0, 1)); await change(() => vm.$set(vm.map, 'a', 1))`,
  },
  'a watcher on a prop that is an array': {
    view: ['<child :list="list" />', 'data: () => ({ list: [] })'],
    Child: [
      '<b></b>',
      `props: ['list'], watch: { list: { immediate: true, handler(list, old) { log(list.length, old === undefined) } } }`,
    ],
    act: 'await change(() => vm.list.push(1))',
  },
  'a store and a model that are changed directly': {
    before: `const store = (window.store = { items: [], user: { name: 'a' } })
      class Model { constructor() { this.state = 'new'; this.finish = () => (this.state = 'done') } }`,
    view: [
      '{{ store }} {{ model.state }} {{ count }}',
      'data: () => ({ store, model: new Model() }), computed: { count: () => store.items.length }',
    ],
    act: `const item = { n: 1 }; await change(() => store.items.push(item)); await change(() => item.n++)
      await change(() => (store.user = { name: 'b' })); await change(() => (store.user.name = 'c')); await change(() => vm.model.finish())
      await change(() => Vue.set(item, 'm', 1)); await change(() => item.m++); log(vm.store.items.indexOf(item))`,
  },
  'a <template> without a directive': { view: ['<template><b>x</b></template>'] },
  'white space': {
    view: [
      '<p>\n  <b>one</b>\n  <b>two</b>\n  three   four\n</p>\n<pre>\n a\n  b</pre><b v-if="false"></b>\n<i v-else></i> {{ 1 }}\n{{ 2 }}',
    ],
  },
  'a hook that throws is logged, and the rest shows': {
    view: ['<child /><b>rest</b>', `errorCaptured(error) { log(error.message); return false }`],
    Child: ['<i></i>', `mounted() { throw new Error('mounted') }`],
  },
  'v-for over an array, a string and an object, and lists of classes': {
    view: [
      `<b v-for="(a, i) in [1]" :class="[{ on: a }, 'x']" :style="[{ top: 0 }]">{{ i }}</b><i v-for="(v, k) in { a: 1 }">{{ k }}</i><u v-for="c in 'ab'">{{ c }}</u>`,
    ],
  },
}

// These are on no list, and apps rely on them.
const everyday = {
  'a root with branches takes a class, and is $el': {
    view: [`<child class="a" v-show="on" ref="child" />`, 'data: () => ({ on: true })'],
    Child: ['\n  <!-- why -->\n  <b v-if="n">x</b>\n  <i v-else>y</i>\n', 'data: () => ({ n: 1 })'],
    act: 'log(vm.$refs.child.$el.tagName); await change(() => vm.$refs.child.n--); await change(() => (vm.on = false))',
  },
  'several children with v-if in <keep-alive> and <transition>': {
    view: [
      `<keep-alive><one v-if="n === 1" /><two v-if="n === 2" /></keep-alive>
      <transition :css="false"><u v-if="n === 1"></u><s v-if="n === 2"></s></transition>`,
      'data: () => ({ n: 1 })',
    ],
    One: ['<b @click="n++">{{ n }}</b>', 'data: () => ({ n: 0 })'],
    Two: ['<i></i>'],
    act: `await click('b'); await change(() => vm.n++); await change(() => vm.n--)`,
  },
  'a slot inside <keep-alive>': {
    view: ['<tab :on="on"><one /></tab>', 'data: () => ({ on: true })'],
    One: ['<b @click="n++">{{ n }} {{ $parent.on }}</b>', 'data: () => ({ n: 0 })'],
    Tab: ['<p><keep-alive><slot v-if="on" /></keep-alive></p>', `props: ['on']`],
    act: `await click('b'); await change(() => (vm.on = false)); await change(() => (vm.on = true))`,
  },
  'v-model beside a value, on a prop, and with a dynamic type': {
    view: [
      `<input id="a" v-model="a" value="x"><child value="p" @input="log" /><input id="c" :type="'number'" v-model="c">{{ [a, c] }}`,
      `data: () => ({ a: 'a', c: 1 })`,
    ],
    Child: [`<input id="b" v-model="value" @input="$emit('input', value)">`, `props: ['value']`],
    act: `log(find('#a').value); await type('#a', 'y'); await type('#b', 'z'); await type('#c', '3')`,
  },
  'v-model on a child that declares no value, and on one that binds it through a computed': {
    view: [
      `<picker v-model="a" /><proxy v-model="list" />{{ a }} {{ list }}`,
      `data: () => ({ a: 1, list: [] })`,
    ],
    Picker: [`<b @click="$emit('input', 2)"></b>`],
    Proxy: [
      `<input type="checkbox" value="v" v-model="model">`,
      `props: ['value'], computed: { model: { get() { return this.value }, set(value) { this.$emit('input', value) } } }`,
    ],
    act: `await click('b'); await click('input'); await click('input')`,
  },
  'a child that keeps a copy of its value': {
    view: [`<child v-model="list" />{{ list }}`, 'data: () => ({ list: [] })'],
    Child: [
      `<b @click="own.push(1)"></b>`,
      `props: ['value'], data() { return { own: this.value.slice() } }, watch: { own(own) { this.$emit('input', own.slice()) } }`,
    ],
    act: `await click('b'); await click('b')`,
  },
  'a watcher on a computed list, and one that is deep': {
    view: [
      '',
      `data: () => ({ form: { list: [] } }), computed: { list() { return this.form.list } },
      watch: { list() { log('list') }, form: { deep: true, handler: 'changed' } }, methods: { changed() { log('deep') } }`,
    ],
    act: 'await change(() => vm.form.list.push(1)); await change(() => (vm.form.list = []))',
  },
  'a property that data does not declare, and $forceUpdate': {
    view: ['{{ plain }}', 'created() { this.plain = 1 }'],
    act: 'await change(() => vm.plain++); await change(() => vm.$forceUpdate())',
  },
  '$nextTick in created sees the element': {
    view: [
      '<b ref="b">{{ n }}</b>',
      `data: () => ({ n: 1 }), created() { this.$nextTick(() => log(Boolean(this.$refs.b))) }`,
    ],
    act: 'await change(() => { vm.n++; vm.$nextTick(() => log(vm.$refs.b.textContent)) })',
  },
  'jQuery moves a modal to the body and changes its classes': {
    view: [`<child v-if="on" :n="n" /><i></i>`, 'data: () => ({ on: true, n: 1 })'],
    Child: [
      `<p id="moved">{{ n }}</p>`,
      `props: ['n'], mounted() { jQuery(this.$el).addClass('in').appendTo('body') }, beforeDestroy() { jQuery(this.$el).remove() }`,
    ],
    act: `await change(() => vm.n++); log(jQuery('body > #moved.in').text()); await change(() => (vm.on = false)); log(jQuery('#moved').length)
      await change(() => (vm.on = true)); await change(() => (vm.on = false))`,
  },
  'a bus on the prototype, and a custom option that is merged': {
    before: `Vue.prototype.$bus = new Vue(); Vue.config.productionTip = false
      Vue.config.optionMergeStrategies.tags = (a = [], b = []) => [...a, ...b]`,
    view: [
      `<b @click="$bus.$emit('go', 1)"></b>`,
      `mixins: [{ tags: [1] }], tags: [2], created() { this.$bus.$on('go', log); log(this.$options.tags) }`,
    ],
    act: `await click('b')`,
  },
  'a file that exports a constructor': {
    view: [`<child v-model="n" />`, 'data: () => ({ n: 1 })'],
    Child: [
      `<b @click="$emit('input', value + 1)">{{ value | twice }}</b>`,
      `props: ['value'], filters: { twice: (n) => n * 2 }`,
      'Vue.extend',
    ],
    act: `await click('b')`,
  },
  'a directive on a component, and the short form of one': {
    view: [
      `<child v-mark="n" />`,
      `data: () => ({ n: 1 }), directives: { mark(el, { value, oldValue }, vnode) { log(value, oldValue, vnode.componentInstance.own) } }`,
    ],
    Child: ['<b></b>', `data: () => ({ own: 'x' })`],
    act: 'await change(() => vm.n++)',
  },
  'an item that is found again by identity': {
    view: [
      `<b v-for="item in list" :class="{ on: item === chosen }" @click="chosen = item">{{ item.id }}</b>`,
      'data: () => ({ list: [{ id: 1 }], chosen: null })',
    ],
    act: `const item = { id: 2 }; await change(() => { vm.list.push(item); vm.chosen = item }); await click('b'); await change(() => vm.list.splice(vm.list.indexOf(item), 1))`,
  },
}

export const cases = {
  ...globalApi,
  ...directives,
  ...components,
  ...renderFunctions,
  ...removed,
  ...others,
  ...everyday,
}
