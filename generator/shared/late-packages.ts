import { createRequire } from 'node:module'
import { lazy } from '../classes/lazy.js'

const require = createRequire(import.meta.url)

// Both load large tables, which many builds never need.

export const iconv = lazy((): typeof import('iconv-lite') => require('iconv-lite'))
export const mimeTypes = lazy((): typeof import('mime-types') => require('mime-types'))
