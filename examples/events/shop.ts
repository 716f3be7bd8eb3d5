// What the three services agree on: the exchange, and the events that go through it.
import { connect } from 'trunkline';
import { brokerUrl } from '../broker.ts';
import { positionals } from '../command-line.ts';

export interface Order {
  id: number;
  email: string;
  card: 'good' | 'slow' | 'stolen';
}

export interface ShopEvents {
  'order.created'(order: Order): void;
  'order.paid'(order: Order): void;
}

const [exchange = 'shop'] = positionals;

/** The URL of the exchange, and of a service's own queue if one is named. */
export function shopUrl(service?: string): string {
  const url = new URL(brokerUrl);
  url.searchParams.set('exchange', exchange);
  if (service) url.searchParams.set('queue', `${exchange}-${service}`);
  return url.href;
}

export const events = connect<ShopEvents>(shopUrl());
