// npx tsx examples/websocket/client.ts [port] [host] [debug]
import { router } from 'trunkline';
import { WebSocketClient } from 'trunkline/websocket';
import { accessLog, addressOr } from '../command-line.ts';
import type { MathApi } from '../math.ts';
import { useMath } from '../use-math.ts';

const evaluator = router({
  joined: ({ clients }: { clients: number }): void => console.log(`server  clients connected: ${clients}`),
});

await useMath(new WebSocketClient<MathApi>(`ws://${addressOr(8082)}`, { accessLog, evaluator }));
