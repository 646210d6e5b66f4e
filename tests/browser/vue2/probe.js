// A classic script of both pages. It plays a case, and records what happened.
;(() => {
  const PATIENCE = 15_000
  let record = []
  const find = (selector) => document.querySelector(`#case ${selector}`)
  const pause = () => new Promise((resolve) => setTimeout(resolve))
  const log = (...values) => void record.push(JSON.parse(JSON.stringify(values)))

  /** Markup without what no user can tell apart: comments, empty classes, the order of attributes and the spelling of boolean ones. */
  function markupOf(node) {
    if (node.nodeType !== Node.ELEMENT_NODE) return node.nodeType === Node.TEXT_NODE ? node.data : ''
    const attributes = [...node.attributes]
      .filter(({ name, value }) => (value || !/^(class|style)$/.test(name)) && name !== 'data-v-app')
      .filter(({ name }) => name !== 'value' || node.localName !== 'input')
      .map(
        ({ name, value }) =>
          ` ${name}="${value === name ? '' : name === 'class' ? value.split(' ').sort().join(' ') : value}"`,
      )
    return `<${node.localName}${attributes.sort().join('')}>${[...node.childNodes].map(markupOf).join('')}</>`
  }

  async function change(action) {
    action()
    await pause()
    record.push(markupOf(find('')))
  }

  async function until(selector) {
    const deadline = Date.now() + PATIENCE
    while (!find(selector) && Date.now() < deadline) await pause()
    if (!find(selector)) throw new Error(`There is no ${selector} in ${markupOf(find(''))}`)
  }

  const fire = (selector, event) => change(() => find(selector).dispatchEvent(event))
  const click = (selector) => change(() => find(selector).click())
  function type(selector, value, name = 'input') {
    find(selector).value = value
    return fire(selector, new Event(name, { bubbles: true }))
  }

  async function play(show, { act = '', until: awaited = '' }) {
    record = []
    const helpers = { find, change, until, fire, click, type }
    try {
      await show()
      if (!find('')) throw new Error(document.body.textContent)
      await until(awaited)
      await change(() => {})
      await new Function(...Object.keys(helpers), `return (async () => { ${act} })()`)(
        ...Object.values(helpers),
      )
    } catch (error) {
      record.push(`failed: ${error.message}`)
    }
    return [...record]
  }

  Object.assign(window, { log, play })
})()
