// Taken from the module, so that a test's fake timers do not stop the wait.
import { setTimeout as pause } from 'node:timers/promises'
import type { Application } from '@loadway/kernel'
import { nextTick } from 'vue'

function textOf(element: Element): string {
  return element.textContent.replace(/\s+/g, ' ').trim()
}

/** A running app as a test sees it. Each action resolves once the navigation and rendering that it caused are over. */
export class TestPage {
  readonly app: Application
  /** The app's root element. */
  readonly element: HTMLElement

  /** @internal */
  constructor(app: Application, element: HTMLElement) {
    this.app = app
    this.element = element
  }

  /** Goes to a route by its name, or to a path such as `/blog?page=2`. */
  readonly visit: Application['navigate'] = async (...destination) => {
    await this.app.navigate(...destination)
    await this.settle()
  }

  /** The first element that a selector matches. It throws, with the page's text, if there is none. */
  find<Found extends Element = HTMLElement>(selector: string): Found {
    const found = this.findAll<Found>(selector)[0]
    if (!found) throw new Error(`Nothing matches "${selector}". The page shows: ${this.text().slice(0, 600)}`)
    return found
  }

  /** All elements that a selector matches, teleported ones included. */
  findAll<Found extends Element = HTMLElement>(selector: string): Found[] {
    return [...document.body.querySelectorAll<Found>(selector)]
  }

  /** The text of an element, or of the whole app, with its white space collapsed. */
  text(selector?: string): string {
    return textOf(selector === undefined ? this.element : this.find(selector))
  }

  /** Clicks a link, a button or a box. */
  async click(selector: string): Promise<void> {
    this.find(selector).click()
    await this.settle()
  }

  /** Gives an input, a text area or a select a value, as typing would. */
  async fill(selector: string, value: string): Promise<void> {
    const field = this.find<HTMLInputElement>(selector)
    if (!field.matches('input, textarea, select'))
      throw new Error(`"${selector}" is a <${field.localName}>, not a field.`)
    field.value = value
    for (const type of ['input', 'change']) field.dispatchEvent(new Event(type, { bubbles: true }))
    await this.settle()
  }

  /** Submits a form, through its first submit button if it has one. */
  async submit(selector = 'form'): Promise<void> {
    const form = this.find<HTMLFormElement>(selector)
    const button = form.querySelector<HTMLElement>('[type=submit], button:not([type])')
    // Without a button, happy-dom's requestSubmit() names the form as its own submitter, which FormData refuses.
    if (button) button.click()
    else if (form.noValidate || form.checkValidity()) {
      form.dispatchEvent(new SubmitEvent('submit', { bubbles: true, cancelable: true }))
    }
    await this.settle()
  }

  /** Waits for navigation and rendering. It does not wait for a view's own requests or timers. */
  async settle(): Promise<void> {
    do {
      // A change of `location.hash` reaches the app a task later.
      await pause()
      await this.app.settled()
      await nextTick()
    } while (this.app.pending && this.element.isConnected)
  }

  /** Takes the app, its styles and its element out of the document. */
  close(): void {
    this.app.destroy()
    this.element.remove()
  }
}
