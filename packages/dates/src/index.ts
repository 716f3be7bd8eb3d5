export { type DateFormat, dateFormat } from './date-format.ts';
