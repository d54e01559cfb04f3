import { html, Markup } from './markup.js'

const styles = new Markup(`
:root { color-scheme: light dark; --page: #fbfaf7; --panel: #fff; --ink: #1f2328; --faint: #676d76; --line: #e2ded4; --accent: #0b6b62; --wash: #e6f3f0; --bad: #b3261e; --bad-wash: #fdeeec; --warm: #8a5a00; --warm-wash: #fbf3df }
@media (prefers-color-scheme: dark) {
  :root { --page: #14171a; --panel: #1b1f23; --ink: #e6e8ea; --faint: #98a0a8; --line: #30363d; --accent: #5fd3c4; --wash: #16302d; --bad: #ff8a80; --bad-wash: #38201f; --warm: #e8bd62; --warm-wash: #322a17 }
}
* { box-sizing: border-box }
body { margin: 0; background: var(--page); color: var(--ink); font: 15px/1.5 system-ui, sans-serif }
code, pre, svg, td, th, nav li, .mono { font-family: ui-monospace, "SF Mono", Menlo, Consolas, monospace; font-size: 13px }
a { color: var(--accent); text-decoration: none }
a:hover { text-decoration: underline }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 2px }
h1 { margin: 0 0 1.25rem; font-size: 1.4rem; overflow-wrap: anywhere }
h2 { margin: 2rem 0 .5rem; color: var(--faint); font-size: .75rem; letter-spacing: .08em; text-transform: uppercase }
main { min-width: 0; padding: 2rem }
.narrow { max-width: 60rem; margin: 2rem auto }
.panel { overflow-x: auto; border: 1px solid var(--line); border-radius: 8px; background: var(--panel) }
.faint { color: var(--faint) }
pre { margin: 0; padding: 1rem }
pre b { display: inline-block; min-width: 100%; background: var(--bad-wash); color: var(--bad); font-weight: inherit }
.problem { margin-bottom: 1.25rem; border-left: 4px solid var(--bad) }
.problem p { margin: 0; padding: .75rem 1rem }
.problem pre { border-block: 1px solid var(--line) }
.problem .name { color: var(--bad) }
.browser { display: grid; grid-template-columns: minmax(15rem, 20rem) 1fr; min-height: 100vh }
nav { position: sticky; top: 0; height: 100vh; overflow-y: auto; padding: 1.25rem 1rem; border-right: 1px solid var(--line); background: var(--panel) }
nav > a { color: inherit; font-size: 1.1rem; font-weight: 650 }
nav input { width: 100%; margin: .75rem 0; padding: .5rem .7rem; border: 1px solid var(--line); border-radius: 6px; background: var(--page); color: inherit; font: inherit }
nav ul { margin: 0; padding: 0; list-style: none }
nav li a { display: block; padding: .35rem .6rem; border-radius: 6px; color: inherit; overflow-wrap: anywhere }
nav li a:hover, nav [aria-current] { background: var(--wash); text-decoration: none }
nav small { display: block; color: var(--faint) }
table { width: 100%; border-collapse: collapse }
td, th { padding: .35rem .8rem; border-top: 1px solid var(--line); text-align: left; vertical-align: top; white-space: pre-wrap }
tr:first-child > * { border-top: 0 }
th { width: 10rem; font-weight: 600 }
details th { font-weight: 400 }
summary { padding: .4rem .8rem; border-top: 1px solid var(--line); cursor: pointer }
td:not(:last-child, :empty) { min-width: 24ch; overflow-wrap: anywhere }
td:last-child { color: var(--faint); font-size: 12px; text-align: right }
svg { display: block; margin: auto }
svg text { fill: var(--ink) }
svg .action rect { fill: var(--wash); stroke: var(--accent) }
svg .view rect { fill: var(--warm-wash); stroke: var(--warm) }
svg .current rect { stroke-width: 2.5 }
svg path { fill: none; stroke: var(--faint) }
svg marker path { fill: var(--faint) }
svg .link { stroke-dasharray: 4 4; opacity: .6 }
svg .label { fill: var(--faint); stroke: var(--panel); stroke-width: 5; font-size: 11px; paint-order: stroke }
@media (max-width: 50rem) { .browser { display: block } nav { position: static; height: auto; max-height: 40vh } main { padding: 1rem } }
`)

export function page(title: string, body: Markup): string {
  return html`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>${title}</title>
<style>${styles}</style>
${body}
`.text
}
