const hints: readonly (readonly [RegExp, string])[] = [
  [
    /^(\}\s*)?(else\b|if\s*\(|switch\s*\()/,
    'Write the condition with <s:if> and <s:else>, or with <c:if> and <c:choose>.',
  ],
  [/^(for|while)\s*\(/, 'Write the loop with <s:iterator> or <c:forEach>, over a property of the action.'],
  [/^\}/, 'It closes a block of Java: rewrite the block with tags, such as <s:if> or <s:iterator>.'],
  [
    /printStackTrace|\bexception\b/,
    'Print <s:property value="exception.message"/>, or exceptionStack, in the result of an exception mapping.',
  ],
  [
    /DateFormat|new\s+(java\.util\.)?Date\b|Calendar/,
    'Give the action a Date property, and print it with <s:date> or <fmt:formatDate>.',
  ],
  [/ImageIO|getOutputStream/, 'Make the bytes in an action, and send them with the stream result.'],
  [/getParameter\b/, 'Read the parameter as ${param.name}, or make it a Param of the action.'],
  [/[sS]ession/, 'Read the session as ${sessionScope.name}, and change it in an action.'],
  [/getAttribute/, 'Read the attribute as ${name}, or keep it with <c:set>.'],
]

/** How to do without this Java. */
export function hintFor(source: string): string {
  const hint = hints.find(([pattern]) => pattern.test(source))?.[1]
  return hint ?? 'Move the code into the action, and print its result with ${name} or <s:property>.'
}
