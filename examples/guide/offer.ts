import { client } from './client.ts';

const { result, error } = await client.attempt('bid', { amount: Number(process.argv[2]) });
if (error) console.log(`Offer more than ${error.data.price}`);
else console.log(`${result.bidder} leads with ${result.amount}`);
