import jQuery from 'jquery'
import { Cocooned } from '../core/cocooned.js'
import { pageJQuery } from '../dialects/jquery-events.js'
import { registerJQuery } from './jquery-method.js'

if (typeof document !== 'undefined') {
  registerJQuery(jQuery)
  registerJQuery(pageJQuery())
  jQuery(() => Cocooned.start())
}

export { registerJQuery }
export default Cocooned
