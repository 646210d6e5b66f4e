import { notFound, view } from 'loadway'
import Home from '../Component/Home.vue'
import Step from '../Component/Step.vue'
import steps from '../Model/Steps'

export default class WelcomeController {
  indexAction() {
    return view(Home, { steps })
  }

  stepAction({ slug }: { slug: string }) {
    const index = steps.findIndex((step) => step.slug === slug)
    if (index < 0) return notFound()
    return view(Step, { step: steps[index], next: steps[index + 1] })
  }
}
