import { runs } from '../../src/testing/random/scenario.js'
import { testWithMorphsAndWidgets } from './morphs-and-widgets/play.js'

testWithMorphsAndWidgets(runs(80))
