export { type Handler, type Methods, router } from './router.ts';
