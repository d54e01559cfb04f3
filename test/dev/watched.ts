import { assert } from '#test'
import { createProject } from '#test/project'
import { Compiler } from '../../generator/compiler.js'
import { LiveProject } from '../../generator/watch/live-project.js'

/** Fails unless a compilation is what a new compiler makes of the same files. */
export async function assertAsCold(warm, layout, isDev, message) {
  const cold = await new Compiler(layout).compile({ isDev })
  assert.equal([...warm.modules.keys()], [...cold.modules.keys()], message)
  for (const [file, text] of cold.modules) assert.equal(warm.modules.get(file), text, `${file} after ${message}`)
  assert.equal([warm.diagnostics, warm.views], [cold.diagnostics, cold.views], message)
}

/**
 * A project in watch mode. Each call of what it gives makes an edit and compares the outcome with a cold build's. That
 * gives the generated modules that were compiled again, and those whose text is new.
 */
export async function watched(files, isDev = false) {
  const project = createProject(files)
  const live = new LiveProject({ dir: project.dir })
  let last = await live.compiler.compile({ isDev })
  assert.equal(last.diagnostics, [])
  return async (name, edits) => {
    project.write(edits)
    live.refresh()
    const before = last
    last = await live.compiler.compile({ isDev })
    await assertAsCold(last, live.compiler.files.layout, isDev, name)
    const paths = [...last.printed.keys()]
    return {
      redone: paths.filter((path) => last.printed.get(path) !== before.printed.get(path)),
      changed: paths.filter((path) => last.modules.get(path) !== before.modules.get(path)),
      modules: last.modules,
      diagnostics: last.diagnostics.map(({ name }) => name),
    }
  }
}
