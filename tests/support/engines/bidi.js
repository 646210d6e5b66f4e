import { EventEmitter, once } from 'node:events'
import { WebSocket } from 'ws'

/** A WebDriver BiDi session. It emits the browser's events under their names. */
export class BidiSession extends EventEmitter {
  #socket
  #lastId = 0

  async connect(url, events) {
    this.setMaxListeners(0)
    this.#socket = new WebSocket(`${url}/session`)
    this.#socket.on('message', (data) => {
      const message = JSON.parse(data)
      if (message.type === 'event') this.emit(message.method, message.params)
      else this.emit(message.id, message)
    })
    await once(this.#socket, 'open')
    await this.send('session.new', { capabilities: {} })
    await this.send('session.subscribe', { events })
    return this
  }

  async send(method, params = {}) {
    const id = ++this.#lastId
    this.#socket.send(JSON.stringify({ id, method, params }))
    const [{ error, message, result }] = await once(this, id)
    if (error) throw new Error(`${method}: ${error}: ${message}`)
    return result
  }

  close() {
    this.#socket.terminate()
  }
}
