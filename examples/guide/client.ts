import { connect } from 'trunkline';
import type api from './api.ts';

export const client = connect<typeof api>(process.env.AUCTION_URL ?? 'http://127.0.0.1:8080', {
  token: process.env.AUCTION_TOKEN,
  values: 'rich',
});
