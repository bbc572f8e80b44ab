import * as NodeHttpServer from "@effect/platform-node/NodeHttpServer"
import { Cause, Console, Context, Effect, Exit, Layer, Logger, Scope } from "effect"
import { newSecret } from "../access/session.js"
import { InboxApp, inboxLayer } from "../http/app.js"
import { variable } from "../options.js"
import { servicesLayer } from "../services.js"
import { Settings } from "../store/settings.js"
import { type Flags, HELP, parseFlags } from "./flags.js"
import { listen } from "./listen.js"

const serve = Effect.fnUntraced(function* ({ host, port, options }: Flags) {
  const settings = yield* Settings
  const givenToken = variable("TOKEN")
  const token = givenToken ?? (yield* settings.getOrSet("token", newSecret()))
  const { respond } = Context.get(yield* Layer.build(inboxLayer({ ...options, token })), InboxApp)
  // Made before the server, so that requests are interrupted only after it has waited for them.
  const requests = yield* Scope.fork(yield* Effect.scope)
  const listener = yield* NodeHttpServer.makeHandler(respond, { scope: requests })
  const url = yield* listen(listener, host, port)

  yield* Console.log(`Amplify inbox is listening on ${url}`)
  if (!givenToken) {
    const home = options.publicUrl?.replace(/\/$/, "") ?? url.replace(/0\.0\.0\.0|\[::\]/, "localhost")
    yield* Console.log(`Sign in: ${home}/sign-in?token=${token}`)
  }
  return yield* Effect.never
}, Effect.scoped)

const lineLogger = Logger.withConsoleError(
  Logger.make(
    ({ date, logLevel, message }) => `${date.toISOString()} ${logLevel}: ${[message].flat().join(" ")}`,
  ),
)

/** Runs the command until it is told to stop. A second signal ends it at once. */
export const main = (args: Array<string>): void => {
  const fiber = Effect.gen(function* () {
    const flags = yield* Effect.try({ try: () => parseFlags(args), catch: (error) => error as Error })
    yield* flags.help ? Console.log(HELP) : Effect.provide(serve(flags), servicesLayer(flags.options))
  }).pipe(Effect.provide(Logger.layer([lineLogger])), Effect.runFork)

  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => fiber.interruptUnsafe())
  fiber.addObserver((exit) => {
    if (Exit.isSuccess(exit) || Cause.hasInterruptsOnly(exit.cause)) return
    const error = Cause.squash(exit.cause)
    const message = error instanceof Error ? error.message : `${error}`
    process.stderr.write(`amplify-inbox: ${message.replace(/\s*\n\s*/g, " ")}\n`)
    process.exitCode = 1
  })
}
