import { Refusal, refuseInvalid } from './http.mjs'
import { dayOf, sampleCustomers } from './sample-data.mjs'

const PAGE_SIZE = 8
const BEST_COUNT = 7
const MAX_FILE_BYTES = 1_000_000

const revenueOf = (orders) => orders.reduce((sum, { price }) => sum + price, 0)
const describe = ({ orders, files: _files, ...fields }) => ({ ...fields, revenue: revenueOf(orders) })
const clamp = (text, highest, fallback) => Math.min(Math.max(Number.parseInt(text) || fallback, 1), highest)
const textOf = (value) => (typeof value === 'string' ? value.trim() : '')

const ORDERS = new Map([
  ['name', (a, b) => a.name.localeCompare(b.name)],
  ['city', (a, b) => a.city.localeCompare(b.city)],
  ['revenue', (a, b) => a.revenue - b.revenue],
])

/** The customers, with their orders and files. Changes last until the server stops. */
export class Shop {
  #customers = sampleCustomers()

  summary(query) {
    const count = clamp(query.months, 12, 12)
    const within = (orders) => orders.filter(({ date }) => date >= dayOf(count))
    const orders = within(this.#customers.flatMap((customer) => customer.orders))
    const months = Array.from({ length: count }, (_, index) => dayOf(count - index).slice(0, 7))
    return {
      revenue: revenueOf(orders),
      orders: orders.length,
      months: months.map((month) => ({
        month,
        revenue: revenueOf(orders.filter(({ date }) => date.startsWith(month))),
      })),
      best: this.#customers
        .map((customer) => describe({ ...customer, orders: within(customer.orders) }))
        .sort((a, b) => b.revenue - a.revenue)
        .slice(0, BEST_COUNT),
    }
  }

  search({ q = '', sort = 'name', page: askedPage }) {
    const compare = ORDERS.get(sort.replace(/^-/, '')) ?? ORDERS.get('name')
    const found = this.#customers
      .filter(({ name, city }) => `${name} ${city}`.toLowerCase().includes(q.trim().toLowerCase()))
      .map(describe)
      .sort((a, b) => (sort.startsWith('-') ? compare(b, a) : compare(a, b)))
    const pageCount = Math.max(Math.ceil(found.length / PAGE_SIZE), 1)
    const page = clamp(askedPage, pageCount, 1)
    const customers = found.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE)
    return { customers, total: found.length, page, pageCount }
  }

  customer(id) {
    return describe(this.#find(id))
  }

  update(id, fields) {
    const customer = this.#find(id)
    const [name, email, city, status] = [fields.name, fields.email, fields.city, fields.status].map(textOf)
    const owner = this.#customers.find((other) => other !== customer && other.email === email)
    const isEmail = /^[^\s@]+@[^\s@]+$/.test(email)
    refuseInvalid({
      name: !name && 'Give the customer a name.',
      email: isEmail
        ? owner && `${owner.name} already has this address.`
        : 'Give an address such as name@example.com.',
      city: !city && 'Name the city.',
      status: !['Active', 'Trial', 'Paused'].includes(status) && 'Choose a status.',
    })
    return describe(Object.assign(customer, { name, email, city, status }))
  }

  orders(id) {
    return this.#find(id).orders
  }

  files(id) {
    return this.#find(id).files.map(({ name, size }, index) => ({
      name,
      size,
      url: `/api/customers/${id}/files/${index}`,
    }))
  }

  file(id, index) {
    const file = this.#find(id).files[index]
    if (!file) throw new Refusal(404)
    return file
  }

  addFile(id, { file }) {
    const { files } = this.#find(id)
    refuseInvalid({ file: !(file instanceof Blob && file.name) && 'Choose a file.' })
    refuseInvalid({ file: file.size > MAX_FILE_BYTES && `${file.name} is larger than 1 MB.` })
    files.push(file)
    return this.files(id).at(-1)
  }

  #find(id) {
    const customer = this.#customers.find((each) => each.id === Number(id))
    if (!customer) throw new Refusal(404)
    return customer
  }
}
