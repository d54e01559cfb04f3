import { error, note, warning } from '../diagnostic.js'

export const unknownEncoding = warning(
  'unknown_encoding',
  'A file declares a character set that does not exist.',
  (encoding: string) => ({
    message: `The file declares the encoding "${encoding}", which is not known. It is read as UTF-8.`,
    fix: 'Declare the encoding that the file is saved in, such as UTF-8, ISO-8859-1, GBK or Shift_JIS.',
  }),
)

export const undecodableText = warning(
  'undecodable_text',
  'The bytes of a file do not fit its encoding.',
  (encoding: string) => ({
    message: `The text here is not valid ${encoding}, so some characters in this file may be wrong.`,
    fix: 'Save the file as UTF-8, or declare the encoding that it is saved in.',
  }),
)

export const assumedEncoding = note(
  'assumed_encoding',
  'A file is read in another encoding than expected, because of its bytes.',
  (expected: string, used: string) => ({
    message: `The text here is not ${expected}, so the file is read as ${used}.`,
    fix: 'Save the file as UTF-8, and declare no other encoding in it, to remove the doubt.',
  }),
)

export const malformedXml = error('malformed_xml', 'An XML file is not well formed.', (cause: string, fix: string) => ({
  message: `This is not well-formed XML. ${cause}`,
  fix,
}))

export const externalEntity = error(
  'external_entity',
  'An XML entity stands for a file or a URL, which is never read.',
  (name: string) => ({
    message: `The entity &${name}; stands for a file or a URL, and those are never read.`,
    fix: 'Put its text here. To split struts.xml or xwork.xml, use <include file="...">.',
  }),
)

export const fileLimitExceeded = error(
  'file_limit_exceeded',
  'A file is too large, too deeply nested or included, or its entities expand too far.',
  (what: string, name: string, limit: number) => ({
    message: `${what} exceeds the limit of ${limit}.`,
    fix: `If that is intended, raise gusset.limits.${name} in struts.properties.`,
  }),
)

export const malformedEscape = error(
  'malformed_escape',
  'A \\u escape in a properties file lacks its four hexadecimal digits.',
  (text: string) => ({
    message: `"${text}" is not a \\u escape with four hexadecimal digits.`,
    fix: 'Complete the escape. For a backslash, as in a Windows path, write two.',
  }),
)

export const duplicateKey = note(
  'duplicate_key',
  'A properties file gives one key two values; the last one counts.',
  (key: string, line: number) => ({
    message: `"${key}" has another value on line ${line}. This one replaces it.`,
    fix: 'Remove one of the two.',
  }),
)

export const invalidPattern = error(
  'invalid_pattern',
  'A regular expression is malformed, or uses a part of Java’s syntax that has no equivalent.',
  (pattern: string, cause: string) => ({
    message: `The regular expression "${pattern}" cannot be used: ${cause}.`,
    fix: 'Correct it. The syntax is that of java.util.regex.Pattern.',
  }),
)
