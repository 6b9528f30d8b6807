// Only the DOM calls that no library can do without. It renames, numbers, focuses and announces nothing.
document.addEventListener('click', (event) => {
  const link = event.target
  const row = link.parentElement
  const action = link.dataset.cocoonedTrigger
  event.preventDefault()

  if (action === 'add') row.before(document.importNode(link.nextElementSibling.content, true))
  else if (action === 'remove') row.style.display = 'none'
  else if (action === 'down')
    row.nextElementSibling.nextElementSibling.nextElementSibling.after(row, row.nextElementSibling)
})
