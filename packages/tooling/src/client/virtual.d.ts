declare module 'virtual:loadway/delivery' {
  const delivery: import('./delivery.ts').Delivery
  export default delivery
}
