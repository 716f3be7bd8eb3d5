/** The RabbitMQ that the examples use. */
export const brokerUrl = process.env.AMQP_URL || 'amqp://127.0.0.1:5672';

/** Server options for a queue that the broker deletes when its server leaves. */
export const temporaryQueue = { queueOptions: { autoDelete: true } };

/** The URL of a queue on the broker. */
export function queueUrl(queue: string): string {
  return `${brokerUrl}${brokerUrl.includes('?') ? '&' : '?'}queue=${encodeURIComponent(queue)}`;
}
