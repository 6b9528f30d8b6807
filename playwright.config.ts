import { defineConfig } from '@playwright/test'
import { findChromium } from './scripts/browser.js'

export default defineConfig({
  testDir: 'e2e',
  testIgnore: 'interop/**',
  fullyParallel: true,
  workers: 2,
  forbidOnly: true,
  reporter: 'dot',
  use: { launchOptions: { executablePath: findChromium() } },
})
