export { escapeHtml, escapeJstl, escapeXmlText, Markup, unescapeHtml } from './html.js'
