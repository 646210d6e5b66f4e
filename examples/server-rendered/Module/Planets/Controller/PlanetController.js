const { notFound } = use('loadway')
const ControllerAbstract = use('Loadway/Controller/ControllerAbstract')
const RestClient = use('Loadway/Http/RestClient')
const { apiPath } = use('/environment')

module.exports = class PlanetController extends ControllerAbstract {
  api = new RestClient(apiPath)

  async indexAction() {
    const response = await this.api.get('/planets')
    return this.respond('PlanetList.vue', { planets: response.json() })
  }

  async showAction({ id }) {
    try {
      const response = await this.api.get(`/planets/${id}`)
      return this.respond('Planet.vue', { planet: response.json() })
    } catch (error) {
      if (error.response?.status === 404) return notFound()
      throw error
    }
  }
}
