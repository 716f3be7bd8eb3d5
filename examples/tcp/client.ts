// npx tsx examples/tcp/client.ts [port] [host] [debug]
import { TcpClient } from 'trunkline/tcp';
import { accessLog, addressOr } from '../command-line.ts';
import type { MathApi } from '../math.ts';
import { useMath } from '../use-math.ts';

await useMath(new TcpClient<MathApi>(`tcp://${addressOr(8081)}`, { accessLog }));
