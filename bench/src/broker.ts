import { connect } from 'amqplib';

export const BROKER = process.env.AMQP_URL ?? 'amqp://guest:guest@127.0.0.1:5672';

/** Rejects if the broker cannot be reached. */
export async function brokerVersion(): Promise<string> {
  const broker = await connect(BROKER, { timeout: 5000 });
  const { product, version } = broker.connection.serverProperties;
  await broker.close();
  return `${product} ${version}`;
}

export async function deleteQueue(queue: string): Promise<void> {
  const broker = await connect(BROKER, { noDelay: true });
  const channel = await broker.createChannel();
  await channel.deleteQueue(queue);
  await broker.close();
}
