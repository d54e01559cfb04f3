import { test } from './index.js'
import { findProgram } from './programs.js'

const executablePath = findProgram('chromium', 'chromium-browser', 'google-chrome')

/** A test that is given a page of a headless Chromium, and is skipped where there is none. */
export function browserTest(name, body, contextOptions = {}) {
  test.needs('Chromium', executablePath)(name, async () => {
    const { chromium } = await import('playwright-core')
    const browser = await chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] })
    try {
      const page = await (await browser.newContext(contextOptions)).newPage()
      page.setDefaultTimeout(60_000)
      await body(page)
    } finally {
      await browser.close()
    }
  })
}
