export { type DateFormat, type DateFormatOptions, dateFormat } from './date-format.ts';
