import { defineConfig } from '@playwright/test'
import base from '../../playwright.config.js'
import { EXPRESS, PHP, RAILS, SPRING } from './servers.js'

const JARS = ['spring3-core', 'spring3-beans', 'spring3-context', 'spring3-web', 'commons-logging'].map(
  (it) => `/usr/share/java/${it}.jar`,
)

const server = (cwd, address, command) => ({
  cwd,
  url: `${address}/up`,
  command: command(new URL(address).port),
  timeout: 180_000,
  gracefulShutdown: { signal: 'SIGINT', timeout: 5000 } as const,
})

export default defineConfig({
  ...base,
  testDir: '.',
  testIgnore: [],
  webServer: [
    server('rails', RAILS, (port) => `puma -q -t 8:8 -b tcp://127.0.0.1:${port}`),
    server('php', PHP, (port) => `php -q -S 127.0.0.1:${port} index.php`),
    server('spring', SPRING, (port) => `java -cp ${JARS.join(':')} Binder.java ${port}`),
    server('express', EXPRESS, (port) => `node app.js ${port}`),
  ],
})
