import { defineConfig } from '@playwright/test'
import base from '../../playwright.config.js'
import { DJANGO, DJANGO_PORT, RAILS, RAILS_PORT } from './servers.js'

const gracefulShutdown = { signal: 'SIGINT', timeout: 5000 } as const

export default defineConfig({
  ...base,
  testDir: '.',
  testIgnore: [],
  timeout: 90_000,
  webServer: [
    { command: `puma -q -t 8:8 -b tcp://127.0.0.1:${RAILS_PORT}`, cwd: 'rails', url: `${RAILS}/up`, gracefulShutdown },
    { command: `/usr/bin/python3 -B serve.py ${DJANGO_PORT}`, cwd: 'django', url: `${DJANGO}/up`, gracefulShutdown },
  ],
})
