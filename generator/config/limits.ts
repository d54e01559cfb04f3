import type { ConstantDeclaration } from './declarations.js'

/** Bounds on what the generator reads. Each has a constant, `gusset.limits.<name>`. */
export interface FileLimits {
  /** In bytes. */
  readonly fileSize: number
  readonly xmlDepth: number
  /** The characters that one file's entities may add to it. */
  readonly entityExpansion: number
  readonly includeDepth: number
}

export const defaultFileLimits: FileLimits = {
  fileSize: 16 * 1024 * 1024,
  xmlDepth: 100,
  entityExpansion: 1_000_000,
  includeDepth: 50,
}

/** How many packages may extend each other, or stacks hold each other, before they are declared. */
export const longestForwardChain = 200

/** The limits as these constants set them. A value that is no whole number is reported with the other constants. */
export function fileLimits(constants: readonly ConstantDeclaration[]): FileLimits {
  const limit = (key: keyof FileLimits): number => {
    const text = constants.findLast(({ name }) => name === `gusset.limits.${key}`)?.value.text.trim() ?? ''
    return /^\d+$/.test(text) ? Number(text) : defaultFileLimits[key]
  }
  return {
    fileSize: limit('fileSize'),
    xmlDepth: limit('xmlDepth'),
    entityExpansion: limit('entityExpansion'),
    includeDepth: limit('includeDepth'),
  }
}
