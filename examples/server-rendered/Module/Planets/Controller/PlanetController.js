const { notFound } = use('loadway')
const ControllerAbstract = use('Loadway/Controller/ControllerAbstract')

module.exports = class PlanetController extends ControllerAbstract {
  async indexAction(params, { api, signal }) {
    const response = await api.get('/planets', {}, { signal })
    return this.respond('PlanetList.vue', { planets: response.json() })
  }

  async showAction({ id }, { api, signal }) {
    try {
      const response = await api.get(`/planets/${id}`, {}, { signal })
      return this.respond('Planet.vue', { planet: response.json() })
    } catch (error) {
      if (error.response?.status === 404) return notFound()
      throw error
    }
  }
}
