import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { assert, test } from '#test'
import { repository } from '#test/project'
import { defaultFileLimits } from '../../generator/config/limits.js'
import { defaultBindingLimits } from '../../runtime/binding/limits.js'

const read = (path) => readFileSync(join(repository, path), 'utf8')
const rowsOf = (path, pattern) =>
  Object.fromEntries(
    [...read(path).matchAll(pattern)].map(({ groups }) => [groups.name, Number(groups.value.replaceAll(',', ''))]),
  )
const documented = rowsOf('docs/security.md', /\| (?<value>[\d,]+) \| `gusset\.limits\.(?<name>\w+)`/g)

test('the page on security has every limit that the build knows', () => {
  const known = read('generator/defaults/constants.ts').match(/(?<=gusset\.limits\.)\w+/g)
  assert.equal(Object.keys(documented).sort(), [...new Set(known)].sort())
})

test('its defaults are those of the reference, and of the code', () => {
  assert.equal(
    documented,
    rowsOf('docs/reference/constants.md', /^\| `gusset\.limits\.(?<name>\w+)`[^|]*\| `(?<value>\d+)`/gm),
  )
  assert.equal(documented, { ...documented, ...defaultBindingLimits, ...defaultFileLimits })
})
