import { readFileSync } from 'node:fs';
import { arch, availableParallelism, cpus, totalmem, type } from 'node:os';
import { CONTESTS, labelOf } from '../contests.ts';

/** The packages of the stacks that are not named for theirs. */
const PACKAGES: Record<string, string> = {
  'grpc-js': '@grpc/grpc-js',
  nest: '@nestjs/microservices',
  orpc: '@orpc/server',
  trpc: '@trpc/server',
};

function versionOf(name: string): string {
  const folder = PACKAGES[name] ?? name;
  const manifest = new URL(`../../node_modules/${folder}/package.json`, import.meta.url);
  return `${labelOf(name)} ${JSON.parse(readFileSync(manifest, 'utf8')).version}`;
}

/** What the figures were measured on, as a Markdown list. */
export function describeMachine(broker: string | undefined): string {
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  const peers = [...new Set(CONTESTS.flatMap((contest) => contest.peers)), 'superjson'];
  return [
    `- Hardware: ${cpus()[0]?.model.trim()}, ${availableParallelism()} cores, ${memory}, ${type()} ${arch()}`,
    `- Software: ${[`Node ${process.versions.node}`, versionOf('trunkline'), broker].filter(Boolean).join(', ')}`,
    `- Peers: ${peers.map(versionOf).join(', ')}`,
  ].join('\n');
}
