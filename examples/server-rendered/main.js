import { Bootstrap } from './loadway/loadway.js'

// Each entry point is an app of its own. The server has written its first route into the element.
new Bootstrap('/').boot('#planets')
new Bootstrap('/').boot('#log')
