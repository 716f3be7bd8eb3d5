export { ByteStore } from './byte-store.ts';
export { LARGE, writeLarge } from './spare-buffer.ts';
export { textOf } from './text.ts';
