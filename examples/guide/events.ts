import { connect } from 'trunkline';

interface AuctionEvents {
  'bid.placed'(bid: { bidder: string; amount: number }): void;
}

export const events = connect<AuctionEvents>(process.env.EVENTS_URL ?? 'amqp://127.0.0.1?exchange=auction', {
  timeout: 5000,
});
