// npx tsx examples/http/client.ts [port] [host] [debug]
import { HttpClient } from 'trunkline/http';
import { accessLog, addressOr } from '../command-line.ts';
import type { MathApi } from '../math.ts';
import { useMath } from '../use-math.ts';

await useMath(new HttpClient<MathApi>(`http://${addressOr(8080)}`, { accessLog }));
