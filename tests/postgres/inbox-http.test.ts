// The inbox's HTTP suite, on two copies that share a database behind PgBouncer.
import { httpSuite } from "../../packages/inbox/test/server/http-suite.js"
import { createDatabase } from "./databases.js"
import { pgBouncerFor } from "./pgbouncer.js"

httpSuite(async () => pgBouncerFor(await createDatabase()), 2)
