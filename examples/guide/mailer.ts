import { router, type ServeOptions } from 'trunkline';

export default router({
  'bid.placed': ({ bidder, amount }: { bidder: string; amount: number }) => {
    console.log(`To ${bidder}: we have your bid of ${amount}`);
  },
});

export const serverOptions: ServeOptions = { retry: { attempts: 5, delay: 1000 } };
