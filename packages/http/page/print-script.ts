import { fileURLToPath } from 'node:url';
import { bundleScript } from './bundle.ts';

process.stdout.write(await bundleScript(fileURLToPath(import.meta.url)));
