import { connect } from 'trunkline/browser';
import type api from './api.ts';

export async function follow(url: string, show: (line: string) => void) {
  const client = connect<typeof api>(url, { values: 'rich' });
  for await (const { bidder, amount, at } of client.subscribe('watch')) {
    show(`${at.toLocaleTimeString()} ${bidder} bids ${amount}`);
  }
}
