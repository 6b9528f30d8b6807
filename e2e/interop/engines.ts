import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { expect } from '@playwright/test'
import puppeteer from 'puppeteer-core'
import { which } from '../../scripts/browser.js'
import { freePort } from './servers.js'

// Playwright only drives its own builds of these engines, so each has a driver with the same methods.

function program(setting, ...names) {
  const path = process.env[setting] || which(...names)
  if (!path) throw new Error(`Found no ${names[0]} on PATH. Install it, or set ${setting}`)
  return path
}

export async function firefox() {
  const executablePath = program('FIREFOX_PATH', 'firefox-esr', 'firefox')
  const browser = await puppeteer.launch({ browser: 'firefox', executablePath })
  const page = await browser.newPage()
  return {
    goto: (url) => page.goto(url),
    back: () => page.goBack(),
    evaluate: (work, argument) => page.evaluate(work, structuredClone(argument)),
    click: (selector) => page.click(selector),
    type: (text) => page.keyboard.type(text),
    close: () => browser.close(),
  }
}

export async function webkit() {
  const port = await freePort()
  const driver = program('WEBKIT_DRIVER_PATH', 'WebKitWebDriver')
  // A process group of its own lets `stop` end the driver, the browser and the display together.
  const server = spawn('xvfb-run', ['-a', driver, '--host=127.0.0.1', `--port=${port}`], {
    detached: true,
    stdio: 'ignore',
  })
  await once(server, 'spawn')
  const stop = () => process.kill(-server.pid)

  const send = async (path, body, method = 'POST') => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: body && JSON.stringify(body) })
    const { value } = await response.json()
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`)
    return value
  }
  const connect = async () => {
    await expect(() => send('/status', undefined, 'GET')).toPass({ timeout: 120_000 })
    return `/session/${(await send('/session', { capabilities: {} })).sessionId}`
  }
  const session = await connect().catch((error) => {
    stop()
    throw error
  })

  return {
    goto: (url) => send(`${session}/url`, { url }),
    back: () => send(`${session}/back`, {}),
    evaluate: (work, argument = null) =>
      send(`${session}/execute/sync`, { script: `return (${work})(arguments[0])`, args: [argument] }),
    async click(selector) {
      const [id] = Object.values(await send(`${session}/element`, { using: 'css selector', value: selector }))
      await send(`${session}/element/${id}/click`, {})
    },
    type(text) {
      const keys = [...text.replaceAll('\n', '\uE007')]
      const actions = keys.flatMap((value) => ['keyDown', 'keyUp'].map((type) => ({ type, value })))
      return send(`${session}/actions`, { actions: [{ type: 'key', id: 'keyboard', actions }] })
    },
    close: () => send(session, undefined, 'DELETE').finally(stop),
  }
}
