import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright-core'
import { onTestFinished } from 'vitest'

const onPath = (process.env.PATH ?? '')
  .split(delimiter)
  .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)))
export const executablePath = process.env.CHROMIUM ?? onPath.find(existsSync)
if (!executablePath && process.env.CI) throw new Error('CI requires Chromium for the browser tests')
if (!executablePath)
  process.stderr.write('\nSkipped the browser tests: Chromium is not on PATH. Install it, or set CHROMIUM.\n')

export const launch = () =>
  chromium.launch({
    executablePath,
    args: ['--disable-background-networking', '--disable-component-update', '--disable-quic'],
  })

/** A page in a browser of its own, for one test. */
export async function newTab() {
  const browser = await launch()
  onTestFinished(() => browser.close())
  return browser.newPage()
}
