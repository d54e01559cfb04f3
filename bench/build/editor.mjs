// What an editor does after each keystroke in a file that uses generated/routes.ts. Prints milliseconds as JSON.
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { Project, ts } from 'ts-morph'

const [dir, size] = process.argv.slice(2)
const inPackage = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url))
const project = new Project({
  compilerOptions: {
    strict: true,
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2023.d.ts'],
    types: ['node'],
    typeRoots: [inPackage('node_modules/@types')],
    paths: { 'gusset/internal/routes': [inPackage('dist/runtime/typed/routes.d.ts')] },
  },
})
const file = project.createSourceFile(join(dir, 'src/links.ts'), '')
project.addSourceFileAtPath(join(dir, 'generated/routes.ts'))
const service = project.getLanguageService().compilerObject

let keystrokes = 0
function afterKeystroke(statement, ask) {
  const text = `import { url } from '../generated/routes.js'\nurl('/p0/item1', { id: ${keystrokes++} })\n${statement}`
  file.replaceWithText(text)
  const start = performance.now()
  ask(text)
  return performance.now() - start
}

function complete(text) {
  const { entries } = service.getCompletionsAtPosition(file.getFilePath(), text.length - 2, {})
  if (entries.length !== Number(size)) throw new Error(`${entries.length} routes were offered.`)
}

function check() {
  const errors = service.getSemanticDiagnostics(file.getFilePath())
  if (errors.length !== 1) throw new Error(`${errors.length} errors were found, for one mistake.`)
}

const times = { completion: [], check: [] }
for (let round = 0; round < 9; round++) {
  times.completion.push(afterKeystroke("url('')", complete))
  times.check.push(afterKeystroke("url('/p0/item2', { id: 'text' })", check))
}
console.log(JSON.stringify(times))
