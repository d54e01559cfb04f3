import { type Code, code, imported, runtime } from './code.js'
import type { EntryModule } from './modules.js'

export function appModule(definition: Code): EntryModule {
  return { file: 'app.ts', statements: code`export const application = ${definition}` }
}

export function serverModule(definition: Code): EntryModule {
  const webRoot = code`${imported('node:url', 'fileURLToPath')}(new URL('web', import.meta.url))`
  return {
    file: 'server.ts',
    statements: code`
      // The entry of the bundle, beside which the build puts the static files.
      void ${runtime('serve')}(${definition}, { webRoot: ${webRoot} })
    `,
  }
}
