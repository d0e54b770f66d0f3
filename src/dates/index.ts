export { withDates } from './with-dates'
