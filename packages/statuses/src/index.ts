export { meaningOf, type StatusMeaning } from './http-status.ts';
