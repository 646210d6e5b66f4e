export { loadway as default, loadway, type LoadwayOptions } from '@loadway/tooling/vite/plugin'
