/** The package.json of a new application. */
export function starterManifest(folderName: string, gusset: string): string {
  const name = folderName
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/[^a-z\d]+/g, '-')
    .replace(/^-|-$/g, '')
  const manifest = {
    name: name || 'app',
    private: true,
    type: 'module',
    scripts: {
      dev: 'gusset dev',
      build: 'gusset build --strict',
      start: 'node --enable-source-maps dist/server.js',
      check: 'gusset generate --strict && tsc',
      test: 'gusset generate && node --import tsx --test test/*.test.ts',
    },
    devDependencies: { '@types/node': '^20.19.0', gusset, tsx: '^4.23.0', typescript: '^7.1.0' },
  }
  return `${JSON.stringify(manifest, null, 2)}\n`
}
