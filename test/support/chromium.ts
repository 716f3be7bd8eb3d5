import { chromium } from 'playwright-core';
import { findProgram, missing } from './programs.ts';

const executablePath = findProgram('chromium', 'chromium-browser');

/** For `describe.skipIf`. */
export function lacksChromium() {
  return missing(executablePath, 'chromium is not installed: apt-get install chromium');
}

/** A headless browser with a fresh profile, which makes no requests of its own. The caller closes it. */
export function launchChromium() {
  return chromium.launch({
    executablePath,
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--no-first-run',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
    ],
  });
}
