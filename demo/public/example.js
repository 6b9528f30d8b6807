// Shows what the example in the frame would submit, and gives the frame its content's height.
const frame = document.querySelector('iframe')
const [submitted, outcome] = ['submitted', 'outcome'].map((id) => document.getElementById(id))

function follow() {
  const page = frame.contentDocument
  const [form] = page.forms
  if (!form) return
  const show = () => {
    submitted.textContent = [...new FormData(form)].map((entry) => entry.join(' = ')).join('\n') || 'Nothing.'
    outcome.textContent = ''
  }
  show()
  for (const type of ['input', 'change', 'cocooned:change']) page.addEventListener(type, show)
  form.addEventListener('submit', (event) => {
    event.preventDefault()
    outcome.textContent = 'The form is valid. A server would get this:'
  })
  new frame.contentWindow.ResizeObserver(() => {
    frame.style.height = `${page.documentElement.offsetHeight + 4}px`
  }).observe(page.documentElement)
}

frame?.addEventListener('load', follow)
if (frame?.contentDocument?.readyState === 'complete') follow()
