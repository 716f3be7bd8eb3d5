// CommonJS that hands its types to mixed.mts, and adds to them.
import { type Client, connect } from 'trunkline';

declare module 'trunkline' {
  interface Attributes {
    tenant?: number;
  }
}

export const client: Client = connect('tcp://127.0.0.1:8081');
