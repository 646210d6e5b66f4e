const NAMES = [
  'Alder',
  'Beacon',
  'Canal',
  'Dune',
  'Ember',
  'Fern',
  'Granite',
  'Harbour',
  'Juniper',
  'Lantern',
  'Meadow',
  'Orchard',
]
const KINDS = ['Bakery', 'Café', 'Hotel', 'Studio']
const CITIES = ['Antwerp', 'Bologna', 'Dublin', 'Leipzig', 'Lyon', 'Porto', 'Utrecht']
const STATUSES = ['Active', 'Active', 'Trial', 'Active', 'Paused', 'Active', 'Active']
const PRICES_BY_KILO = { 'House espresso': 21, 'Ethiopia Guji': 32, 'Colombia Huila': 27, 'Decaf Peru': 24 }

/** Whole numbers below a limit, in an order that is the same on each start. */
function createDice() {
  let state = 7
  return (limit) => (state = (state * 48271) % 2147483647) % limit
}

/** A day of the month that lies so many months back, as `2025-03-14`. */
export function dayOf(monthsAgo, day = 1) {
  const now = new Date()
  return new Date(Date.UTC(now.getUTCFullYear(), now.getUTCMonth() - monthsAgo, day))
    .toISOString()
    .slice(0, 10)
}

/** Made-up customers, each with an order in most of the last twelve whole months. */
export function sampleCustomers() {
  const roll = createDice()
  const pick = (list) => list[roll(list.length)]

  function order(monthsAgo) {
    const [coffee, priceByKilo] = pick(Object.entries(PRICES_BY_KILO))
    const kilos = 4 + roll(36 - 2 * monthsAgo)
    return { date: dayOf(monthsAgo, 1 + roll(28)), coffee, kilos, price: kilos * priceByKilo }
  }

  return NAMES.flatMap((name) => KINDS.map((kind) => `${name} ${kind}`)).map((name, index) => ({
    id: index + 1,
    name,
    email: `hello@${name.toLowerCase().replace(' ', '-').replace('é', 'e')}.example`,
    city: pick(CITIES),
    status: pick(STATUSES),
    since: dayOf(13 + roll(48), 1 + roll(28)),
    orders: Array.from({ length: 12 }, (_, month) => order(month + 1)).filter(() => roll(4) > 0),
    files: [],
  }))
}
