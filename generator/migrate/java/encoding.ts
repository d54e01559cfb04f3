import { isUtf8 } from 'node:buffer'
import iconv from 'iconv-lite'

/** A Java file does not name its encoding. It is UTF-8 if it can be, else what the build says, else GBK or Western. */
export function decodeJava(bytes: Buffer, declared: string | undefined): string {
  if (isUtf8(bytes)) return iconv.decode(bytes, 'UTF-8')
  if (declared && !/^utf/i.test(declared) && iconv.encodingExists(declared)) return iconv.decode(bytes, declared)
  // Both bytes of a common Chinese character are high, while an accented letter mostly stands alone.
  const runs = bytes.toString('latin1').match(/[\x80-\xff]+/g) ?? []
  const singles = runs.filter((run) => run.length === 1).length
  return iconv.decode(bytes, singles * 2 < runs.length ? 'GB18030' : 'windows-1252')
}
