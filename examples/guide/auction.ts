import { EventEmitter } from 'node:events';

export interface Bid {
  bidder: string;
  amount: number;
  at: Date;
}

export const bids: Bid[] = [];
export const changes = new EventEmitter().setMaxListeners(0);
export const price = () => bids.at(-1)?.amount ?? 100;
