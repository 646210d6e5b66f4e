const { notFound, view } = use('loadway')
const Home = use('../Component/Home.vue')
const Step = use('../Component/Step.vue')
const steps = use('../Model/Steps')

module.exports = class WelcomeController {
  indexAction() {
    return view(Home, { steps })
  }

  stepAction({ slug }) {
    const index = steps.findIndex((step) => step.slug === slug)
    if (index < 0) return notFound()
    return view(Step, { step: steps[index], next: steps[index + 1] })
  }
}
