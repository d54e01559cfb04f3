/**
 * Runs in the browser, straight after the table of an `optiontransferselect` or `updownselect`. It listens instead of
 * using `onclick`, which a content security policy forbids. A select's `data-header` counts its fixed first options.
 */
export const transferScript = `{
const table = document.currentScript.previousElementSibling
const lists = [...table.querySelectorAll('select')]
const items = (list) => [...list.options].slice(Number(list.dataset.header))
const chosen = (list) => items(list).filter((option) => option.selected)
const selectAll = () => lists.forEach((list) => [...list.options].forEach((option) => {
  option.selected = option.index >= Number(list.dataset.header)
}))
const steps = {
  move: (list, other) => other.append(...chosen(list)),
  moveAll: (list, other) => other.append(...items(list)),
  up: (list) => chosen(list).forEach((option) => {
    const above = option.previousElementSibling
    if (option.index > Number(list.dataset.header) && !above.selected) above.before(option)
  }),
  down: (list) => chosen(list).reverse().forEach((option) => {
    const below = option.nextElementSibling
    if (below && !below.selected) below.after(option)
  }),
  selectAll,
}
table.addEventListener('click', ({ target: { dataset } }) => steps[dataset.step]?.(lists[dataset.list], lists[1 - dataset.list]))
lists[0].form?.addEventListener('submit', selectAll, true)
}`
