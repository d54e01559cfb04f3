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
