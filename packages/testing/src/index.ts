export { MemoryClient, type MemoryClientOptions } from './memory-client.ts';
