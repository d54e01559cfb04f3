import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { createProject, runCli, temporaryFolder } from '#test/project'

const imports = `import java.util.*; import java.io.*; import java.math.*;
import com.opensymphony.xwork2.*; import com.opensymphony.xwork2.interceptor.*; import org.apache.struts2.interceptor.*;`

/** Java files of the package `shop` under a source root, from class names to declarations. */
export const javaFiles = (root, classes: Record<string, string>) =>
  Object.fromEntries(
    Object.entries(classes).map(([name, text]) => [
      `${root}/shop/${name}.java`,
      `package shop;\n${imports}\n${text}\n`,
    ]),
  )

export function javaApp(files) {
  const app = createProject(files)
  rmSync(join(app.dir, 'package.json'))
  return app
}

/** Migrates a Java application that is given as files. */
export async function migrated(files, ...options) {
  const app = javaApp(files)
  const dir = join(temporaryFolder(), 'shop')
  const { status, stdout, stderr } = await runCli('migrate', app.dir, '--out', dir, '--json', ...options)
  if (!stdout) throw new Error(stderr)
  return { app, dir, status, report: JSON.parse(stdout) }
}
