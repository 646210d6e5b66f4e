import { readFileSync } from 'node:fs'
import { json } from 'node:stream/consumers'

const MAX_BODY_BYTES = 4096
const MAX_SIGHTINGS = 50

/** The JSON API: a function from a request and its path to `[status, body]`. Sightings are kept in memory. */
export function createApi() {
  const planets = JSON.parse(readFileSync(new URL('planets.json', import.meta.url), 'utf8'))
  const sightings = []

  async function addSighting(request) {
    // A form on another site cannot send this type, so it cannot post here in a visitor's name.
    if (!request.headers['content-type']?.startsWith('application/json')) return [415, { error: 'not_json' }]
    if (!(request.headers['content-length'] <= MAX_BODY_BYTES)) return [413, { error: 'too_large' }]
    const body = await json(request).catch(() => null)
    if (!body) return [400, { error: 'not_json' }]

    const note = typeof body.note === 'string' ? body.note.trim() : ''
    if (!planets.some(({ id }) => id === body.planet)) return [422, { error: 'invalid_planet' }]
    if (note === '' || note.length > 200) return [422, { error: 'invalid_note' }]
    sightings.unshift({ id: (sightings[0]?.id ?? 0) + 1, planet: body.planet, note })
    sightings.splice(MAX_SIGHTINGS)
    return [201, sightings[0]]
  }

  return async (request, path) => {
    const call = `${request.method} ${path}`
    if (call === 'GET /planets') return [200, planets]
    if (call === 'GET /sightings') return [200, sightings]
    if (call === 'POST /sightings') return addSighting(request)
    const planet = planets.find(({ id }) => call === `GET /planets/${id}`)
    return planet ? [200, planet] : [404, { error: 'not_found' }]
  }
}
