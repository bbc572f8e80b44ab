import { join } from "node:path"
import { scratchFolder } from "@amplify/harness"
import { onTestFinished } from "vitest"
import { httpSuite } from "./http-suite.js"

httpSuite(async () => join(scratchFolder(onTestFinished), "inbox.db"), 1)
