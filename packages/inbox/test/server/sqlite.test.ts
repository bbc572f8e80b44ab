import { newDatabasePath } from "../database-path.js"
import { httpSuite } from "./http-suite.js"

httpSuite(async () => newDatabasePath(), 1)
