import type { Stats } from 'node:fs'

/** It differs whenever the file has been written. Its last word is the time of that. */
export const stampOf = ({ ino, size, mtimeMs, ctimeMs }: Stats): string => `${ino} ${size} ${mtimeMs} ${ctimeMs}`
