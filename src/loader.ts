export { LoadError } from '@loadway/loader'
