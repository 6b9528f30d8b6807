import { defineConfig } from '@playwright/test'
import { findChromium } from './scripts/browser.js'

export default defineConfig({
  testDir: 'e2e',
  testIgnore: 'interop/**',
  fullyParallel: true,
  workers: 2,
  // A limit is there to end a test that hangs. A busy machine must not reach it.
  timeout: 180_000,
  expect: { timeout: 30_000 },
  forbidOnly: true,
  reporter: 'dot',
  use: { launchOptions: { executablePath: findChromium() } },
})
