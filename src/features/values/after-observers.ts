/** Runs when the page's MutationObservers, such as Stimulus's, have seen the changes so far. A browser calls the newest one last. */
export function afterObservers(callback: () => void): void {
  const node = document.createElement('i')
  new MutationObserver(callback).observe(node, { attributes: true })
  node.id = 'changed'
}
