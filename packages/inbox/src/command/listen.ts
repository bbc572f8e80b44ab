import { createServer, type RequestListener, type Server } from "node:http"
import type { AddressInfo } from "node:net"
import { Effect, type Scope } from "effect"

const GRACE = "5 seconds"

const explain = ({ code, message }: NodeJS.ErrnoException, host: string, port: number) =>
  code === "EADDRINUSE"
    ? `Port ${port} is in use. Choose another with --port.`
    : `Cannot listen on ${host}, port ${port}: ${message}`

/** Lets the requests that are under way finish, and takes no new ones. */
const drain = (server: Server) =>
  Effect.callback<void>((resume) => {
    server.prependListener("request", (_, response) => response.setHeader("connection", "close"))
    // `close` ends only the connections that are idle at that moment.
    const sweep = setInterval(() => server.closeIdleConnections(), 50).unref()
    server.close(() => {
      clearInterval(sweep)
      resume(Effect.void)
    })
  }).pipe(
    Effect.interruptible,
    Effect.timeoutOption(GRACE),
    Effect.andThen(Effect.sync(() => server.closeAllConnections())),
  )

/** Serves until the scope closes, and gives the URL. */
export const listen = (
  listener: RequestListener,
  host: string,
  port: number,
): Effect.Effect<string, Error, Scope.Scope> =>
  Effect.acquireRelease(
    Effect.callback<Server, Error>((resume) => {
      // A proxy that reuses a connection just as the inbox closes it fails a request. Most give up after 60 s.
      const server = createServer({ keepAliveTimeout: 65_000, requestTimeout: 60_000 }, listener)
      server.on("error", (error) => resume(Effect.fail(Error(explain(error, host, port)))))
      server.listen(port, host, () => resume(Effect.succeed(server)))
    }),
    drain,
  ).pipe(
    Effect.map((server) => {
      const { address, family, port } = server.address() as AddressInfo
      return `http://${family === "IPv6" ? `[${address}]` : address}:${port}`
    }),
  )
