import { readFileSync } from 'node:fs';
import { arch, availableParallelism, cpus, totalmem, type } from 'node:os';
import { CONTESTS } from '../contests.ts';
import type { Settings } from '../settings.ts';

function versionOf(name: string): string {
  const folder = name === 'grpc-js' ? '@grpc/grpc-js' : name;
  const manifest = new URL(`../../node_modules/${folder}/package.json`, import.meta.url);
  return `${name} ${JSON.parse(readFileSync(manifest, 'utf8')).version}`;
}

/** What the figures were measured on, and how, as a Markdown list. */
export function describeMachine({ rounds, duration, warmUp }: Settings, broker: string | undefined): string {
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  const peers = [...new Set(CONTESTS.flatMap((contest) => contest.peers))];
  return [
    `- Hardware: ${cpus()[0]?.model.trim()}, ${availableParallelism()} cores, ${memory}, ${type()} ${arch()}`,
    `- Software: ${[`Node ${process.versions.node}`, versionOf('trunkline'), broker].filter(Boolean).join(', ')}`,
    `- Peers: ${peers.map(versionOf).join(', ')}`,
    `- Rounds: ${rounds} of ${duration} ms, after a warm-up of ${warmUp} ms`,
  ].join('\n');
}
