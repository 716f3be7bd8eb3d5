// The other process: main.ts starts it with a URL to serve, and it ends when main.ts does.
import { serve } from 'trunkline';
import { temporaryQueue } from '../broker.ts';
import { fail } from '../command-line.ts';
import snapshots from './service.ts';

const [url = ''] = process.argv.slice(2);
const options = url.startsWith('amqp') ? temporaryQueue : {};
const server = await serve(snapshots, url, options).catch((error: Error) => fail(error.message));
process.once('disconnect', () => server.close());
process.send?.(server.url);
