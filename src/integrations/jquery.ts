import jQuery from 'jquery'
import { containerless } from '../dialects/shared/containerless.js'
import { pageJQuery } from '../dialects/shared/jquery-events.js'
import { Cocooned } from '../index.js'
import { registerJQuery } from './jquery-method.js'

export function cocoonedAutoStart(): void {
  Cocooned.start()
}

if (typeof document !== 'undefined') {
  registerJQuery(jQuery)
  registerJQuery(pageJQuery())
  Cocooned.use(containerless)
  jQuery(cocoonedAutoStart)
}

export { registerJQuery }
export default Cocooned
