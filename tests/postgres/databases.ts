// A database for one test or one file, since `postgres.test.ts` cuts every connection to the first.
import { PgClient } from "@effect/sql-pg"
import { Effect, Redacted } from "effect"

export const databaseUrl = (name: string): string => new URL(`/${name}`, process.env.DATABASE_URL).href

/** Gives its URL. It copies template0, because PostgreSQL copies no database that others are connected to. */
export const createDatabase = async (name = `test_${crypto.randomUUID().slice(0, 8)}`): Promise<string> => {
  const create = PgClient.PgClient.use((sql) => sql`CREATE DATABASE ${sql(name)} TEMPLATE template0`)
  const administration = PgClient.layer({ url: Redacted.make(databaseUrl("template1")) })
  await Effect.runPromise(Effect.provide(create, administration))
  return databaseUrl(name)
}
