/** Runs when the page's observers have reacted to the changes so far. They are all called in one go, and the newest is the last. */
export function afterObservers(callback: () => void): void {
  const node = document.createElement('i')
  new MutationObserver(callback).observe(node, { attributes: true })
  node.id = 'changed'
}
