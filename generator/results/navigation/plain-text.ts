import { invalidParam } from '../../diagnostics/catalogue/link.js'
import { staticFiles } from '../../link/web-files.js'
import type { BuiltInResult } from '../result.js'
import { sendFile } from './dispatcher.js'
import { selectLocation } from './location.js'

export const plainText: BuiltInResult = {
  id: 'plainText',
  defaultParam: 'location',
  params: ['charSet', 'parse', 'encode'],
  compile(config, chain) {
    const { build } = chain
    const charSet = config.params.get('charSet')
    if (charSet && !/^[\w.:+-]*$/.test(charSet.text)) {
      build.report(invalidParam(charSet.position, 'charSet', charSet.text, 'the name of a character set'))
    }
    const contentType = charSet?.text ? `text/plain;charset=${charSet.text}` : 'text/plain'
    // A computed location reaches beyond the public files only inside a folder that it spells out.
    const namesFolder = /^\/(?!WEB-INF\/[$%{])[^${%]+\//i.test(config.params.get('location')?.text ?? '')
    return selectLocation(config, chain, {
      paths: () => (namesFolder ? build.files.webFiles() : staticFiles(build)).keys(),
      respond: (path) => sendFile(build, path, contentType),
    })
  },
}
