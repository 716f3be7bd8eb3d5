import { client } from './client.ts';

const { title, price } = await client.call('lot');
console.log(`${title} stands at ${price}`);
