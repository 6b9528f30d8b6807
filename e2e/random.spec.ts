import { runs } from '../src/testing/random/scenario.js'
import { testRandomUse } from './support/random.js'

testRandomUse(runs(30))
