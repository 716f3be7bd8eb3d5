// Takes the specifiers of one version's main entry and of its `process` entry.
import { createService } from './service.mjs';

const [trunkline, { StdioServer }] = await Promise.all(process.argv.slice(2).map((entry) => import(entry)));
const { evaluator, options } = createService(trunkline);
await new StdioServer(evaluator, options).listen();
