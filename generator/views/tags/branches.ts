import type { Branch, Page } from '../page.js'

export const writeBranches = (page: Page, branches: readonly Branch[]): void => page.choose(branches)
