import { tilesTags } from '../tiles/tags.js'
import { findUserLibrary } from '../typescript/user-tags.js'
import { coreTags } from './jstl/core.js'
import { formatTags } from './jstl/formats.js'
import { strutsTags } from './struts.js'
import type { LibraryFinder, TagLibrary } from './tag.js'

const library = (uri: RegExp, tags: TagLibrary['tags']): TagLibrary => ({ matches: (text) => uri.test(text), tags })

/** A library is known by its URI, or by the usual name of its descriptor. */
export const builtInLibraries = (): readonly TagLibrary[] => [
  library(/(^|\/)(struts2?-tags|webwork|ww)(\.tld)?$|\/struts\.apache\.org\/tags$/, strutsTags()),
  library(/\/jstl\/core(_rt)?$|^jakarta\.tags\.core$|(^|\/)c(-rt|-1_0)?\.tld$/, coreTags()),
  library(/\/tags-tiles(-extras)?$|(^|\/)tiles(-jsp|-core)?\.tld$/, tilesTags()),
  library(/\/jstl\/fmt(_rt)?$|^jakarta\.tags\.fmt$|(^|\/)fmt(-rt|-1_0)?\.tld$/, formatTags()),
  // Its functions are a part of EL.
  library(/\/jstl\/functions$|^jakarta\.tags\.functions$|(^|\/)fn\.tld$/, {}),
]

/** They are asked first, so an application can replace a built-in library. */
export const libraryFinders: readonly LibraryFinder[] = [findUserLibrary]
