import { runs } from '../../src/testing/random/scenario.js'
import { testInCompany } from './company/play.js'

testInCompany(runs(80))
