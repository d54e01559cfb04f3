// The floor for a build: load the classes with ts-morph, and read the type of each of their own members.
import { fileURLToPath } from 'node:url'
import { Project, ts } from 'ts-morph'

const inPackage = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url))
const project = new Project({
  compilerOptions: {
    strict: true,
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2023.d.ts'],
    types: ['node'],
    typeRoots: [inPackage('node_modules/@types')],
    paths: { gusset: [inPackage('dist/runtime/index.d.ts')] },
  },
})
const types = []
for (const file of project.addSourceFilesAtPaths(`${process.argv[2]}/src/**/*.ts`)) {
  for (const declaration of file.getClasses()) {
    for (const property of declaration.getProperties()) types.push(property.getType())
    for (const method of declaration.getMethods()) types.push(method.getReturnType())
  }
}
if (types.length === 0 || types.some((type) => type.isAny())) throw new Error('The classes were not read.')
