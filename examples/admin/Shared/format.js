const euros = new Intl.NumberFormat('en-GB', { style: 'currency', currency: 'EUR', maximumFractionDigits: 0 })
const days = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeZone: 'UTC' })

export const formatMoney = (amount) => euros.format(amount)
export const formatDate = (date) => days.format(new Date(date))
export const formatSize = (bytes) => `${Math.ceil(bytes / 1000)} kB`
