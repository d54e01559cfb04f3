import { note, warning } from '../diagnostic.js'

export const unreadableJava = warning(
  'unreadable_java',
  'A Java file that a route needs could not be parsed.',
  (reason: string) => ({
    message: `This file was not migrated, because ${reason}.`,
    fix: 'Write its TypeScript by hand. If the configuration names it, an empty class stands in its place.',
  }),
)

export const linkNotFollowed = warning(
  'link_not_followed',
  'A symbolic link in a Java application leads out of its folder, or nowhere.',
  () => ({
    message: 'This link was not copied, because it leads to nothing inside the application.',
    fix: 'Copy what it stands for into the new project yourself.',
  }),
)

export const otherApplication = note(
  'other_application',
  'The folder to migrate holds several applications.',
  (others: readonly string[]) => ({
    message: `This one was migrated. There ${others.length === 1 ? 'is' : 'are'} also ${others.slice(0, 5).join(', ')}${others.length > 5 ? ` and ${others.length - 5} more` : ''}.`,
    fix: 'Choose another with --config.',
  }),
)

export const beanAwaitsPorting = warning(
  'bean_awaits_porting',
  'A bean cannot be made until a part of its class is ported.',
  (bean: string, reason: string) => ({
    message: `"${bean}" cannot be made yet. ${reason}`,
    fix: 'Port its class. Until then, the requests that need it are answered with 501.',
  }),
)
